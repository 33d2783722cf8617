"""The ex-date job as a plain script: python3 ex_date.py ORDERS ACTIONS > RESULTS"""

import csv
import sys
from decimal import ROUND_DOWN, ROUND_UP, Decimal

CENT = Decimal("0.01")


def main(orders_path: str, actions_path: str) -> None:
    with open(actions_path, newline="") as file:
        actions = {row["symbol"]: [Decimal(row[name]) for name in ("amount", "new", "old")] for row in csv.DictReader(file)}
    out = csv.writer(sys.stdout, lineterminator="\n")
    out.writerow(["id", "symbol", "side", "outcome", "old_size", "new_size", "old_price", "new_price"])
    with open(orders_path, newline="") as file:
        for order in csv.DictReader(file):
            dividend, new, old = actions[order["symbol"]]
            buy, price = order["side"] == "buy", Decimal(order["price"])
            if buy and dividend >= CENT:
                price -= dividend.quantize(CENT, ROUND_UP)
            price = (price * old / new).quantize(CENT, ROUND_DOWN if buy else ROUND_UP)
            size = int(order["size"]) * new // old
            out.writerow([order["id"], order["symbol"], order["side"], "adjusted", order["size"], size, order["price"], price])


if __name__ == "__main__":
    main(*sys.argv[1:])

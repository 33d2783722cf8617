"""The ex-date job in SQL: python3 ex_date_duckdb.py ORDERS ACTIONS RESULTS"""

import sys

import duckdb

# In whole cents and hundredths of a share, since DuckDB divides decimals as floats.
QUERY = """
WITH actions AS (
    SELECT symbol, (new * 100)::BIGINT AS new, (old * 100)::BIGINT AS old,
           CASE WHEN amount >= 0.01 THEN ceil(amount * 100)::BIGINT ELSE 0 END AS reduction
    FROM read_csv($actions, types = {'amount': 'DECIMAL(9,3)', 'new': 'DECIMAL(9,2)', 'old': 'DECIMAL(9,2)'})
)
SELECT id, symbol, side, 'adjusted' AS outcome, size AS old_size, size * new // old AS new_size, price AS old_price,
       CASE side WHEN 'buy' THEN ((price * 100)::BIGINT - reduction) * old // new
                 ELSE ((price * 100)::BIGINT * old + new - 1) // new END::DECIMAL(12,0) * 0.01 AS new_price
FROM read_csv($orders, types = {'price': 'DECIMAL(12,2)'}) JOIN actions USING (symbol)
"""


def main(orders: str, actions: str, results: str) -> None:
    connection = duckdb.connect(config={"threads": 2})
    connection.execute(f"COPY ({QUERY}) TO '{results}'", {"orders": orders, "actions": actions})


if __name__ == "__main__":
    main(*sys.argv[1:])

"""The average of the last five minutes in SQL: python3 close_duckdb.py TRADES RESULTS"""

import sys

import duckdb

# In whole cents, since DuckDB divides decimals as floats.
QUERY = """
WITH totals AS (
    SELECT symbol, sum((price * 100)::BIGINT * size) AS cents, sum(size) AS shares, count(*) AS trades
    FROM read_csv($trades, types = {'time': 'TIME', 'price': 'DECIMAL(12,2)'})
    WHERE time >= '15:55:00' AND time < '16:00:00'
    GROUP BY symbol
)
SELECT symbol, ((2 * cents + shares) // (2 * shares))::DECIMAL(12,0) * 0.01 AS price, 'vwap' AS basis, shares, trades
FROM totals
"""


def main(trades: str, results: str) -> None:
    connection = duckdb.connect(config={"threads": 2})
    connection.execute(f"COPY ({QUERY}) TO '{results}'", {"trades": trades})


if __name__ == "__main__":
    main(*sys.argv[1:])

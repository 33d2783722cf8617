// Seeded files for the benchmarks, in target/bench.
import fs from "node:fs";
import { SPLITS, decimal, dice } from "./measure.js";

export const folder = "target/bench";
fs.mkdirSync(folder, { recursive: true });
const roll = dice(4754);
const SYMBOLS = 500;

/** @type {(name: string, header: string, count: number, line: (index: number) => string) => string} */
function write(name, header, count, line) {
  fs.writeFileSync(
    `${folder}/${name}`,
    `${header}\n${Array.from({ length: count }, (_, index) => line(index)).join("\n")}\n`,
  );
  return `${folder}/${name}`;
}

/** @type {(seconds: number) => string} */
const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23);
/** @type {() => string} */
const side = () => (roll(0, 1) ? "buy" : "sell");
export const actions = write(
  "actions.csv",
  "symbol,amount,new,old",
  SYMBOLS,
  (index) => `S${index},${decimal(roll(5, 1500), 3)},${SPLITS[index % SPLITS.length]}`,
);
export const trades = write("trades.csv", "symbol,time,price", SYMBOLS, (index) => `S${index},15:59:58,100.00`);

/** @type {(count: number) => string} */
export const orders = (count) =>
  write(
    `orders-${count}.csv`,
    "id,symbol,side,size,price",
    count,
    (index) => `o${index},S${roll(0, SYMBOLS - 1)},${side()},${roll(101, 5000)},${decimal(roll(1000, 50_000))}`,
  );

/**
 * The book that `ex-date` says there should be, shuffled, with one size in a hundred wrong.
 * @type {(results: string) => string}
 */
export function ordersAfter(results) {
  const rows = fs.readFileSync(results, "utf8").trim().split("\n").slice(1);
  // A prime stride visits every row once.
  return write(`after-${rows.length}.csv`, "id,symbol,side,size,price", rows.length, (index) => {
    const [id, symbol, side, , , size, , price] = rows[(index * 104_729) % rows.length].split(",");
    return `${id},${symbol},${side},${Number(size) + (index % 100 ? 0 : 1)},${price}`;
  });
}

/** @type {(count: number) => string} */
export function tape(count) {
  let bid = 5000;
  return write(`tape-${count}.csv`, "time,bid,offer", count, (index) => {
    bid = Math.max(1000, bid + roll(-3, 3));
    return `${clock(34_200 + (index * 23_400) / count)},${decimal(bid)},${decimal(bid + 2)}`;
  });
}

/** @type {(count: number) => string} */
export const closingBook = (count) =>
  write(`book-${count}.csv`, "id,symbol,side,type,size,price,time", count, (index) => {
    const kind = ["moc", "loc", "loc", "io"][roll(0, 3)];
    const price = kind === "moc" ? "" : decimal(roll(9990, 10_010));
    const time = clock(roll(50_000, 57_500));
    return `o${index},S${roll(0, SYMBOLS - 1)},${side()},${kind},${roll(1, 20) * 100},${price},${time}`;
  });

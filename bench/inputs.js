// Seeded files for the benchmarks, in target/bench.
import fs from "node:fs";
import { SPLITS, decimal, dice } from "./measure.js";

export const folder = "target/bench";
fs.mkdirSync(folder, { recursive: true });
const roll = dice(4754);
const SYMBOLS = 500;

/** @type {(name: string, header: string, count: number, line: (index: number) => string) => string} */
function write(name, header, count, line) {
  const path = `${folder}/${name}`;
  fs.writeFileSync(path, `${header}\n`);
  for (let start = 0; start < count; start += 100_000) {
    const lines = Array.from({ length: Math.min(100_000, count - start) }, (_, index) => `${line(start + index)}\n`);
    fs.appendFileSync(path, lines.join(""));
  }
  return path;
}

/** @type {(seconds: number) => string} */
function clock(seconds) {
  const whole = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    String(100 + Math.floor(part)).slice(1),
  );
  return `${whole.join(":")}.${String(1000 + (Math.floor(seconds * 1000) % 1000)).slice(1)}`;
}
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
 * The book that `ex-date` says there should be, shuffled. One size in a hundred is wrong, or else two orders in three
 * are as they were, as when a broker has missed an action.
 * @type {(results: string, fault: "few" | "missed") => string}
 */
export function ordersAfter(results, fault) {
  const rows = fs.readFileSync(results, "utf8").trim().split("\n").slice(1);
  // A prime stride visits every row once.
  return write(`after-${fault}-${rows.length}.csv`, "id,symbol,side,size,price", rows.length, (index) => {
    const [id, symbol, side, , oldSize, size, oldPrice, price] = rows[(index * 104_729) % rows.length].split(",");
    if (fault === "missed")
      return `${id},${symbol},${side},${index % 3 ? `${oldSize},${oldPrice}` : `${size},${price}`}`;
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

/**
 * A day in many symbols, and a firm that requotes at every tenth row of each, now and then too far away.
 * @type {(count: number) => string[]}
 */
export function quotingDay(count) {
  /** @type {(index: number) => string} */
  const start = (index) => `${clock(34_200 + (index * 23_400) / count)},S${index % SYMBOLS}`;
  const market = write(`day-${count}.csv`, "time,symbol,bid,offer", count, (index) => {
    const bid = roll(4950, 5050);
    return `${start(index)},${decimal(bid)},${decimal(bid + 2)}`;
  });
  const own = write(`own-${count}.csv`, "time,symbol,bid,bid_size,offer,offer_size", count / 10, (index) => {
    const bid = roll(0, 999) ? roll(4700, 4900) : 3000;
    return `${start(index * 10 - (index % SYMBOLS) * 9)},${decimal(bid)},100,${decimal(roll(5100, 5300))},100`;
  });
  return ["--tape", market, "--quotes", own];
}

/** @type {(count: number) => string} */
export const dayOfTrades = (count) =>
  write(`trades-${count}.csv`, "time,symbol,price,size", count, (index) => {
    const time = clock(34_200 + (index * 23_400) / count);
    return `${time},S${index % SYMBOLS},${decimal(roll(4950, 5050))},${roll(1, 20) * 100}`;
  });

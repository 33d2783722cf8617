// The three file commands, CSV to CSV, on 100,000 and a million rows.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { SPLITS, decimal, dice, quantile, row } from "./measure.js";

const folder = "target/bench";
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
const actions = write(
  "actions.csv",
  "symbol,amount,new,old",
  SYMBOLS,
  (index) => `S${index},${decimal(roll(5, 1500), 3)},${SPLITS[index % SPLITS.length]}`,
);
const trades = write("trades.csv", "symbol,time,price", SYMBOLS, (index) => `S${index},15:59:58,100.00`);

/** @type {Record<string, (count: number) => string[]>} */
const commands = {
  "ex-date": (count) => {
    const order = (/** @type {number} */ index) =>
      `o${index},S${roll(0, SYMBOLS - 1)},${side()},${roll(101, 5000)},${decimal(roll(1000, 50_000))}`;
    return ["--orders", write(`orders-${count}.csv`, "id,symbol,side,size,price", count, order), "--actions", actions];
  },
  peg: (count) => {
    let bid = 5000;
    const quote = (/** @type {number} */ index) =>
      `${clock(34_200 + (index * 23_400) / count)},${decimal((bid = Math.max(1000, bid + roll(-3, 3))))},${decimal(bid + 2)}`;
    return ["--class", "A", "--side", "bid", "--tape", write(`tape-${count}.csv`, "time,bid,offer", count, quote)];
  },
  cross: (count) => {
    const order = (/** @type {number} */ index) => {
      const kind = ["moc", "loc", "loc", "io"][roll(0, 3)];
      return `o${index},S${roll(0, SYMBOLS - 1)},${side()},${kind},${roll(1, 20) * 100},${kind === "moc" ? "" : decimal(roll(9990, 10_010))},${clock(roll(50_000, 57_500))}`;
    };
    return [
      "--orders",
      write(`book-${count}.csv`, "id,symbol,side,type,size,price,time", count, order),
      "--trades",
      trades,
    ];
  },
};

/** @type {(command: string[], output: string) => { seconds: number, megabytes: number }} */
function once(command, output) {
  const [out, start] = [fs.openSync(`${folder}/${output}`, "w"), performance.now()];
  execFileSync("/usr/bin/time", ["--format=%M", `--output=${folder}/memory`, ...command], {
    stdio: ["ignore", out, "ignore"],
  });
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(out);
  return { seconds, megabytes: Number(fs.readFileSync(`${folder}/memory`, "utf8")) / 1024 };
}

/**
 * The commands take turns, so that a slow minute on the machine falls on all of them.
 * @type {(runs: [string[], string][]) => { seconds: number, megabytes: number }[]}
 */
function timed(runs) {
  const rounds = Array.from({ length: 5 }, () => runs.map((run) => once(...run)));
  return runs.map((_, index) => ({
    seconds: quantile(rounds.map((round) => round[index].seconds)),
    megabytes: Math.max(...rounds.map((round) => round[index].megabytes)),
  }));
}

for (const [name, flags] of Object.entries(commands)) {
  /** @type {[string[], string][]} */
  const runs = [100_000, 1_000_000].map((count) => [["target/release/roundlot", name, ...flags(count)], `${name}.csv`]);
  if (name === "ex-date")
    runs.push([["python3", "bench/ex_date.py", `${folder}/orders-1000000.csv`, actions], "python.csv"]);
  const [tenth, full, python] = timed(runs);
  if (python) {
    const eightColumns = execFileSync("cut", ["-d,", "-f1-8", `${folder}/ex-date.csv`], { maxBuffer: 1 << 28 });
    assert.ok(eightColumns.equals(fs.readFileSync(`${folder}/python.csv`)), "ex-date disagrees with the Python script");
    const times = python.seconds / full.seconds;
    row(
      "`ex-date`, a million orders, against Python",
      `${full.seconds.toFixed(2)} s against ${python.seconds.toFixed(2)} s: ${times.toFixed(1)}×`,
      "5×",
      times >= 5,
    );
  }
  if (name === "peg")
    row(
      "`peg`, a million quotes, read from CSV",
      `${(1 / full.seconds).toFixed(2)} million a second`,
      "2 million",
      full.seconds <= 0.5,
    );
  const growth = full.seconds / tenth.seconds;
  row(
    `\`${name}\`, a million rows against a tenth`,
    `${full.seconds.toFixed(2)} s against ${tenth.seconds.toFixed(3)} s: ${growth.toFixed(1)}×`,
    "at most 12×",
    growth <= 12,
  );
  const memory = `${full.megabytes.toFixed(0)} MB`;
  if (name === "cross") row("`cross`, peak memory", memory);
  else row(`\`${name}\`, peak memory`, memory, "at most 50 MB", full.megabytes <= 50);
}

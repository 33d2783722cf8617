// The file commands, file to file: against their peers, and on ten times the input.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { actions, closingBook, dayOfTrades, folder, orders, ordersAfter, quotingDay, tape, trades } from "./inputs.js";
import { quantile, row } from "./measure.js";

/** @typedef {{ command: string[], output: string, exit?: number }} Run */
/** @typedef {{ seconds: number, megabytes: number }} Cost */

/** @type {(run: Run) => Cost} */
function once({ command, output, exit = 0 }) {
  const out = fs.openSync(`${folder}/${output}`, "w");
  const start = performance.now();
  const flags = ["--quiet", "--format=%M", `--output=${folder}/memory`];
  const { status } = spawnSync("/usr/bin/time", [...flags, ...command], { stdio: ["ignore", out, "ignore"] });
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(out);
  assert.equal(status, exit, command.join(" "));
  return { seconds, megabytes: Number(fs.readFileSync(`${folder}/memory`, "utf8")) / 1024 };
}

/**
 * The commands take turns, so that a slow minute on the machine falls on all of them.
 * @type {(runs: Run[], rounds?: number) => Cost[]}
 */
function timed(runs, rounds = 3) {
  const costs = Array.from({ length: rounds }, () => runs.map(once));
  return runs.map((_, index) => ({
    seconds: quantile(costs.map((round) => round[index].seconds)),
    megabytes: Math.max(...costs.map((round) => round[index].megabytes)),
  }));
}

/** @type {(output: string, ...flags: string[]) => Run} */
const roundlot = (output, ...flags) => ({ command: ["target/release/roundlot", ...flags], output });
/** @type {(book: string, output: string, ...flags: string[]) => Run} */
const exDate = (book, output, ...flags) =>
  roundlot(output, "ex-date", "--orders", book, "--actions", actions, ...flags);
/** @type {(cost: Cost) => string} */
const inWords = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s in ${megabytes.toFixed(0)} MB`;
/** @type {(what: string, costs: Cost[]) => void} */
const growth = (what, [tenth, full]) =>
  row(what, `${inWords(full)}; growth ${(full.seconds / tenth.seconds).toFixed(1)}×`);
/** @type {(what: string, theirs: Cost, ours: Cost) => void} */
const peer = (what, theirs, ours) =>
  row(what, `${inWords(theirs)}; Roundlot's speed is ${(theirs.seconds / ours.seconds).toFixed(2)}× that`);
/**
 * The columns that the peers also give, in an order that does not depend on theirs.
 * @type {(output: string) => string}
 */
const digest = (output) =>
  execFileSync("sh", ["-c", `cut -d, -f1-8 ${folder}/${output} | LC_ALL=C sort | cksum`]).toString();

const SIZES = [100_000, 1_000_000];
const books = SIZES.map(orders);
const PYTHON = process.env.DUCKDB_PYTHON ?? "python3";
const duckdb = [PYTHON, "bench/ex_date_duckdb.py", books[1], actions, `${folder}/duckdb.csv`];
const [tenth, full, sql] = timed(
  [exDate(books[0], "tenth.csv"), exDate(books[1], "full.csv"), { command: duckdb, output: "none" }],
  5,
);
const python = once({ command: ["python3", "bench/ex_date.py", books[1], actions], output: "python.csv" });
const answers = digest("full.csv");
for (const file of ["duckdb.csv", "python.csv"]) assert.equal(digest(file), answers, `${file} disagrees`);
growth("`ex-date`, a million orders", [tenth, full]);
peer("The same in DuckDB", sql, full);
peer("The same as a Python script", python, full);

/** @type {(index: number, fault: "few" | "missed") => Run} */
const check = (index, fault) => ({
  ...exDate(books[index], "checked.csv", "--after", ordersAfter(`${folder}/${["tenth", "full"][index]}.csv`, fault)),
  exit: 3,
});
const checks = timed([check(0, "few"), check(1, "few"), check(1, "missed")]);
growth("`ex-date --after`, a million orders, 1% wrong", checks);
row(
  "The same with two thirds not adjusted",
  `${inWords(checks[2])}: ${(checks[2].seconds / checks[1].seconds).toFixed(1)}× as long`,
);
const DAYS = [1_000_000, 10_000_000];
const PEG = ["peg", "--version", "latest", "--class", "A", "--side", "bid", "--tape"];
const pegsAndQuotes = timed([
  ...DAYS.map((count) => roundlot("peg.csv", ...PEG, tape(count))),
  ...DAYS.map((count) => ({ ...roundlot("lapses.csv", "quotes", "--class", "A", ...quotingDay(count)), exit: 3 })),
]);
growth("`peg`, ten million tape rows", pegsAndQuotes.slice(0, 2));
growth("`quotes`, ten million tape rows and a million own quotes", pegsAndQuotes.slice(2));

const days = DAYS.map(dayOfTrades);
const closes = timed([
  ...days.map((day) => roundlot("closes.csv", "close", "--decided-at", "15:20", "--trades", day)),
  { command: [PYTHON, "bench/close_duckdb.py", days[1], `${folder}/duckdb.csv`], output: "none" },
]);
assert.equal(digest("duckdb.csv"), digest("closes.csv"), "DuckDB's averages disagree");
growth("`close`, ten million trades", closes);
peer("The same in DuckDB", closes[2], closes[1]);
growth(
  "`cross`, a million orders",
  timed(SIZES.map((count) => roundlot("cross.csv", "cross", "--orders", closingBook(count), "--trades", trades))),
);

const small = [20_000, 200_000].map(orders);
for (const book of small) execFileSync("python3", ["bench/repack.py", book]);
once(exDate(small[1], "plain.csv"));
const CONTAINERS = {
  gz: "gzip",
  zip: "zip",
  json: "JSON",
  jsonl: "JSON Lines",
  fix: "a FIX log",
  xlsx: "xlsx",
  ods: "ods",
};
for (const [ending, name] of Object.entries(CONTAINERS)) {
  growth(
    `\`ex-date\`, 200,000 orders in ${name}`,
    timed(small.map((book) => exDate(`${book}.${ending}`, "packed.csv"))),
  );
  assert.equal(digest("packed.csv"), digest("plain.csv"), `${name} reads otherwise than CSV`);
}

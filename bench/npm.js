// The npm package against its peers, on 20,000 orders. They take turns of a thousand, so that a busy moment hits all alike.
import assert from "node:assert/strict";
import { evaluate, init } from "../pkg/index.js";
import { SPLITS, decimal, dice, quantile, row } from "./measure.js";
import { decimalJs, publicodes, zen } from "./peers.js";

await init();
const roll = dice(4761);

/** @type {import("./peers.js").Job[]} */
const jobs = Array.from({ length: 20_000 }, () => {
  const [after, before] = SPLITS[roll(0, SPLITS.length - 1)];
  return {
    side: roll(0, 1) ? "buy" : "sell",
    size: roll(101, 5000),
    price: decimal(roll(1000, 50_000)),
    dividend: decimal(roll(5, 1500), 3),
    after,
    before,
  };
});

/** @type {(explain: boolean) => (job: import("./peers.js").Job) => unknown} */
const roundlot =
  (explain) =>
  ({ side, size, price, dividend, after, before }) => {
    const actions = /** @type {const} */ ([
      { type: "cash_dividend", amount: dividend },
      { type: "split", new: after, old: before },
    ]);
    const result = evaluate(
      { kind: "ex_date", rulebook: "nasdaq", order: { side, size, price }, actions: [...actions] },
      { explain },
    );
    return "errors" in result ? result : { size: result.size, price: result.price };
  };

const runners = { explained: roundlot(true), unexplained: roundlot(false), decimalJs, zen, publicodes };
const expected = jobs.map(decimalJs);
/** @type {Record<string, number[]>} */
const times = {};
const TURN = 1000;
for (let round = 0; round < 4; round++) {
  for (let first = 0; first < jobs.length; first += TURN) {
    const turn = jobs.slice(first, first + TURN);
    for (const [name, run] of Object.entries(runners)) {
      const [answers, start] = [/** @type {unknown[]} */ ([]), performance.now()];
      for (const job of turn) answers.push(name === "zen" ? await run(job) : run(job));
      // The first round warms the compilers.
      if (round > 0) (times[name] ??= []).push(((performance.now() - start) * 1000) / TURN);
      assert.deepEqual(answers, expected.slice(first, first + TURN), `${name} disagrees with decimal.js`);
    }
  }
}

/** @type {(label: string, ours: string, peer: string) => void} */
function compare(label, ours, peer) {
  const own = quantile(times[ours]);
  const other = quantile(times[peer]);
  row(
    label,
    `${own.toFixed(1)} µs against ${other.toFixed(1)} µs; Roundlot's speed is ${(other / own).toFixed(1)}× that`,
  );
}
compare("npm, one order with steps, against ZEN with its trace", "explained", "zen");
compare("npm, one order with steps, against Publicodes", "explained", "publicodes");
compare("npm, one order without steps, against decimal.js", "unexplained", "decimalJs");

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { test } from "node:test";
import { evaluate, init } from "roundlot";
import { cases, split } from "../support/cases.js";

await init();
const problems = (request) => evaluate(request).errors.map(({ field, code }) => `${field} ${code}`);

test("the wasm gives plain objects, equal to the command line's JSON", () => {
  const input = cases.map(({ request }) => JSON.stringify(request)).join("\n");
  const native = spawnSync("target/release/roundlot", ["eval"], { input, encoding: "utf8", maxBuffer: 1 << 26 }).stdout;
  assert.deepEqual(
    cases.map(({ request }) => evaluate(request)),
    native.trim().split("\n").map(JSON.parse),
  );
});

test("anything at all returns errors and never throws", () => {
  const cycle = { kind: "peg" };
  cycle.market = [cycle];
  const throwing = {
    get kind() {
      throw new Error("no");
    },
  };
  for (const value of [undefined, null, 7, "{}", [], () => {}, Symbol(), cycle, throwing]) {
    assert.equal(evaluate(value).errors[0].field, "");
  }
  assert.deepEqual(problems(new Map()), ["kind required"]);
  assert.deepEqual(problems({ ...split, id: "\ud800" }), ["id wrong_type"]);
});

test("a value that JSON would drop is reported at its field", () => {
  assert.deepEqual(problems({ ...split, round_lot: NaN }), ["round_lot not_a_number"]);
  assert.deepEqual(problems({ ...split, round_lot: () => 40 }), ["round_lot wrong_type"]);
  assert.deepEqual(problems({ ...split, roundlot: 40 }), ["roundlot unknown_field"]);
  assert.deepEqual(problems({ ...split, order: { ...split.order, price: 0.1 + 0.2 } }), ["order.price over_limit"]);
});

test("undefined is left out, and a BigInt is a size", () => {
  assert.equal(evaluate({ ...split, date: undefined, order: { ...split.order, size: 375n } }).size, 843);
});

test("explanations can be turned off", () => {
  const { size, price, summary, steps, notes } = evaluate(split, { explain: false });
  assert.deepEqual(
    [size, price, summary, steps, notes.map((note) => note.id)],
    [843, "4.86", "", [], ["superseded", "port_assumed_opted_in"]],
  );
});

test("evaluate before init says what to do", () => {
  const script =
    'import { evaluate } from "roundlot"; try { evaluate({}) } catch (error) { console.log(error.message) }';
  assert.match(execFileSync("node", ["--input-type=module", "-e", script], { encoding: "utf8" }), /await init\(\)/);
});

test("text of any kind comes back as it went in", () => {
  for (const id of ["", 'a"b\\c\n', "é→😀", "\ufeffmark", "x".repeat(50_000), -7, 2 ** 32, 2 ** 53 + 2]) {
    assert.equal(evaluate({ ...split, id }).id, id);
  }
});

test("a result that crosses in many parts is whole", () => {
  const order = (index) => ({
    id: `é${index}`,
    symbol: "ABCD",
    side: index % 2 ? "sell" : "buy",
    type: "moc",
    size: 100,
    time: "15:00:00",
  });
  const orders = Array.from({ length: 2000 }, (_, index) => order(index));
  const [cross] = evaluate({
    kind: "closing_cross",
    trades: [{ symbol: "ABCD", time: "15:59:00", price: "10.00" }],
    orders,
  }).crosses;
  assert.equal(cross.paired, 100_000);
  assert.deepEqual(
    cross.orders.map(({ id, filled }) => [id, filled]),
    orders.map(({ id }) => [id, 100]),
  );
});

test("a getter may call evaluate, and a later call changes no earlier result", () => {
  const inner = [];
  const outer = evaluate({
    ...split,
    get id() {
      return inner.push(evaluate({ ...split, order: { ...split.order, size: 400 } }));
    },
  });
  assert.deepEqual([outer.size, inner[0].size], [843, 900]);
  assert.notEqual(outer.steps[0].source, inner[0].steps[0].source);
});

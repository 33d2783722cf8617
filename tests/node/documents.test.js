import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { evaluate, init, toHtml, toMarkdown } from "roundlot";
import { examples as exampleCases } from "../support/cases.js";

await init();
const examples = exampleCases.map(({ request }) => request);

for (const [write, flag] of [
  [toHtml, "--html"],
  [toMarkdown, "--markdown"],
]) {
  test(`${write.name} has the answer, its arithmetic and its source`, () => {
    const written = write({
      kind: "ex_date",
      rulebook: "finra",
      order: { side: "buy", size: 90, price: "1000.00" },
      actions: [{ type: "split", new: "3", old: "2" }],
    });
    for (const part of ["Buy 90 at $1,000.00 → 135 at $666.66", "1000.00 × 2 ÷ 3", "finra-rules/5330"]) {
      assert.ok(written.includes(part), part);
    }
  });

  test(`${write.name} gives what roundlot eval ${flag} prints`, () => {
    for (const request of examples) {
      const input = JSON.stringify(request);
      assert.equal(
        write(request),
        execFileSync("target/release/roundlot", ["eval", flag], { input, encoding: "utf8" }),
      );
    }
  });

  test(`${write.name} keeps a user's text as text`, () => {
    const symbol = "<I>{X}*A*";
    const order = (side) => ({ id: side, symbol, side, type: "moc", size: 100, time: "15:00:00" });
    const written = write({
      kind: "closing_cross",
      trades: [{ symbol, time: "15:59:00", price: "10.00" }],
      orders: [order("buy"), order("sell")],
    });
    assert.ok(written.includes("&lt;I&gt;&#123;X&#125;&#42;A&#42;"));
    assert.doesNotMatch(written, /<I>|\{|\*A\*/);
  });

  test(`${write.name} returns the errors of bad input, and never throws`, () => {
    for (const request of [undefined, 7, { kind: "peg" }, { ...examples[0], roundlot: 40 }]) {
      assert.ok(write(request).errors.length > 0);
      assert.deepEqual(write(request).errors, evaluate(request).errors);
    }
  });
}

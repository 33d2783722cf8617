import assert from "node:assert/strict";
import { createRequire } from "node:module";
import path from "node:path";
import { after, test } from "node:test";
import Ajv from "ajv";
import { evaluate, init } from "roundlot";
import { cases, examples, split } from "../support/cases.js";
import { consumer, guide, snippets } from "../support/consumer.js";

const project = consumer();
after(project.remove);
await init();

test("the guide's script runs in Node, and once bundled", () => {
  assert.equal(project.run("node", "evaluate.js"), "Buy 375 at $10.95 → 843 at $4.86\n");
  project.run(
    path.resolve("node_modules/.bin/esbuild"),
    "evaluate.js",
    "--bundle",
    "--format=esm",
    "--outfile=out/bundle.js",
  );
  assert.equal(project.run("node", "out/bundle.js"), "Buy 375 at $10.95 → 843 at $4.86\n");
});

test("importing the element on a server does no harm", () => {
  const script =
    "const before = Object.keys(globalThis).length; await import('roundlot/element'); console.log(Object.keys(globalThis).length - before)";
  assert.equal(project.run("node", "--input-type=module", "-e", script), "0\n");
});

test("the types accept the guide's code, narrow by kind, and catch a misspelt field", () => {
  project.write(
    "good.ts",
    `${snippets["evaluate.js"]}${snippets["element.js"]}\nif (!("errors" in result)) result.size satisfies number | null;`,
  );
  project.write("bad.ts", snippets["evaluate.js"].replace("side:", "sied:").replace("rulebook:", "rulebok:"));
  project.write("stray.ts", snippets["evaluate.js"].replace("rulebook:", "round_lott: 40, rulebook:"));
  const check = (file) =>
    project.run(
      path.resolve("node_modules/.bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      file,
    );
  assert.equal(check("good.ts"), "");
  assert.throws(
    () => check("bad.ts"),
    ({ stdout }) => /sied/.test(stdout),
  );
  assert.throws(
    () => check("stray.ts"),
    ({ stdout }) => /round_lott/.test(stdout),
  );
});

test("the types accept the guide's TSX, and catch a wrong attribute", () => {
  project.write("Wrong.tsx", snippets["Split.tsx"].replace("<roundlot-calculator", '$& theme="dusk"'));
  const options = ["--noEmit", "--strict", "--module", "preserve", "--target", "es2022", "--jsx", "react-jsx"];
  const check = (file) => project.run(path.resolve("node_modules/.bin/tsc"), ...options, "--types", "react", file);
  assert.equal(check("Split.tsx"), "");
  assert.throws(
    () => check("Wrong.tsx"),
    ({ stdout }) => /dusk/.test(stdout),
  );
});

test("the guide's script writes the answer as HTML and as Markdown", () => {
  const written = project.run("node", "document.js");
  assert.ok(written.includes("<strong>Buy 75 at $10.95 → 112 at $7.30</strong>"));
  assert.ok(written.includes("**Buy 75 at $10.95 → 112 at $7.30**"));
});

test("every case and its result fit the schemas, and a misspelt field does not", () => {
  const require = createRequire(path.join(project.folder, "index.js"));
  const ajv = new Ajv({ allowUnionTypes: true, validateFormats: false });
  const [isRequest, isResult] = ["request", "result"].map((name) =>
    ajv.compile(require(`roundlot/${name}.schema.json`)),
  );
  // The reader also takes null for a field of another kind of action, which the schema has no need to offer.
  const withoutNulls = (request) => JSON.parse(JSON.stringify(request, (_, value) => value ?? undefined));
  for (const { name, request, expect } of cases) {
    assert.ok(expect.errors || isRequest(withoutNulls(request)), `${name}: ${ajv.errorsText(isRequest.errors)}`);
    assert.ok(isResult(evaluate(request)), `${name}: ${ajv.errorsText(isResult.errors)}`);
  }
  const request = split;
  assert.deepEqual(
    [
      { ...request, venue: 1 },
      { ...request, order: { ...request.order, prise: 1 } },
    ].map((each) => isRequest(each)),
    [false, false],
  );
});

test("the guide lists every example", () => {
  const listed = guide.match(/^\| `example` \| (.*) \|$/m)[1].split(", ");
  assert.deepEqual(listed.sort(), examples.map(({ name }) => `\`${name}\``).sort());
});

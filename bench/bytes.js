// Where the calculator's code comes from, by the function names in the wasm before wasm-opt drops them.
import fs from "node:fs";
import { row } from "./measure.js";

const bytes = fs.readFileSync("target/wasm32-unknown-unknown/site/calculator.wasm");
const [IMPORTED_FUNCTION, CODE, DATA, FUNCTION_NAMES] = ["function", 10, 11, 1];
let at = 8;

/** @type {() => number} */
function number() {
  for (let value = 0, shift = 0; ; shift += 7) {
    value += (bytes[at] & 127) * 2 ** shift;
    if (bytes[at++] < 128) return value;
  }
}

/** @type {() => string} */
function text() {
  const length = number();
  return bytes.toString("utf8", at, (at += length));
}

const imported = WebAssembly.Module.imports(new WebAssembly.Module(bytes)).filter(
  ({ kind }) => kind === IMPORTED_FUNCTION,
).length;
/** @type {number[]} */
const sizes = [];
/** @type {Record<string, number>} */
const parts = {};
/** @type {[string, RegExp][]} */
const OWNERS = [
  ["our views", /roundlot_web|calculator/],
  ["the core", /roundlot/],
  ["yew", /yew|indexmap|hashbrown/],
  ["serde", /serde/],
  ["the rest", /./],
];

while (at < bytes.length) {
  const [id, size] = [bytes[at++], number()];
  const end = at + size;
  if (id === DATA) parts["text and tables"] = size;
  for (let left = id === CODE ? number() : 0; left > 0; left--) {
    sizes.push(number());
    at += sizes[sizes.length - 1];
  }
  for (const isNames = id === 0 && text() === "name"; isNames && at < end;) {
    const [kind, length] = [bytes[at++], number()];
    const next = at + length;
    for (let left = kind === FUNCTION_NAMES ? number() : 0; left > 0; left--) {
      const [index, name] = [number(), text()];
      const owner = OWNERS.find(([, pattern]) => pattern.test(name))?.[0] ?? "the rest";
      parts[owner] = (parts[owner] ?? 0) + (sizes[index - imported] ?? 0);
    }
    at = next;
  }
  at = end;
}

const total = Object.values(parts).reduce((sum, size) => sum + size);
const shares = Object.entries(parts)
  .sort(([, a], [, b]) => b - a)
  .map(([name, size]) => `${name} ${Math.round((size * 100) / total)}%`);
row("The calculator's wasm, by source", shares.join(", "));

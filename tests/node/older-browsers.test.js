// The built site keeps to Safari 16.4, Chrome 111 and Firefox 115. These are the newer features likeliest to creep in.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import binaryen from "binaryen";

const NEWER_STYLES = [
  /light-dark\(/,
  /\b(rgb|hsl|oklch|oklab)\(from /,
  /@(scope|starting-style|property|position-try)\b/,
  /[{;](field-sizing|anchor-name|content-visibility):/,
  /:(popover-open|user-invalid|user-valid|state\(|dir\(|host-context\()/,
  // Alternative text, unless a plain `content` comes just before it.
  /(?<!content:[^;{}]*;)content:[^;{}]*\/ ?""/,
  /\bsubgrid\b|\dr?lh\b/,
];
const NEWER_SCRIPTS = [
  /\bURL\.(canParse|parse)\b/,
  /\b(Object|Map)\.groupBy\b|\bPromise\.(withResolvers|try)\b|\bArray\.fromAsync\b|\bAbortSignal\.any\b/,
  /\.(checkVisibility|showPopover|startViewTransition|setHTMLUnsafe|computedStyleMap|fromBase64|toBase64)\(/,
  /\.(union|intersection|isSubsetOf|isWellFormed|toWellFormed|bytes)\(|\brequestIdleCallback\b/,
  // Firefox reflects these attributes as properties only from 119.
  /\.role=|\.aria[A-Z]|[{,](role|aria[A-Z]\w+)[:,}]/,
];

const built = (ending) => fs.readdirSync("dist").filter((name) => name.endsWith(ending));
const read = (name) => fs.readFileSync(`dist/${name}`, "utf8");

function assertHasNone(name, text, patterns) {
  for (const pattern of patterns) assert.equal(text.match(pattern)?.[0], undefined, name);
}

test("the styles have no newer feature", () => {
  assert.notEqual(built(".css").length, 0);
  const sheets = built(".css").map((name) => [name, read(name)]);
  // Rust includes this one as text, so the build does not lower it.
  sheets.push(["report.css", fs.readFileSync("crates/formats/src/exception_report/style.css", "utf8")]);
  for (const [name, text] of sheets) assertHasNone(name, text, [...NEWER_STYLES, /&/]);
});

test("the scripts, with Rust's bindings, call no newer API", () => {
  assert.notEqual(built(".js").length, 0);
  for (const name of built(".js")) assertHasNone(name, read(name), [...NEWER_SCRIPTS, /light-dark\(/]);
});

test("the wasm needs no newer feature", () => {
  assert.notEqual(built(".wasm").length, 0);
  const allowed = [
    "BulkMemory",
    "BulkMemoryOpt",
    "CallIndirectOverlong",
    "Multivalue",
    "MutableGlobals",
    "NontrappingFPToInt",
    "ReferenceTypes",
    "SignExt",
    "SIMD128",
  ];
  for (const name of built(".wasm")) {
    const module = binaryen.readBinary(fs.readFileSync(`dist/${name}`));
    module.setFeatures(allowed.reduce((features, feature) => features | binaryen.Features[feature], 0));
    assert.ok(module.validate(), name);
    module.dispose();
  }
});

// Fills pkg/ with the npm package's modules, types and schemas. scripts/build-package has built what they are made from.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { build } from "esbuild";
import { compile } from "json-schema-to-typescript";

const [request, result] = JSON.parse(fs.readFileSync("target/bindings/schema.json", "utf8"));
fs.writeFileSync("pkg/request.schema.json", JSON.stringify(request, null, 2) + "\n");
fs.writeFileSync("pkg/result.schema.json", JSON.stringify(result, null, 2) + "\n");

// One document for both, so that the types they share are declared once.
const definitions = {
  ...request.definitions,
  ...result.definitions,
  Request: { oneOf: request.oneOf },
  Result: { oneOf: result.oneOf },
};
const both = {
  title: "RequestOrResult",
  oneOf: ["Request", "Result"].map((name) => ({ $ref: `#/definitions/${name}` })),
  definitions,
};
const types = await compile(both, "", {
  additionalProperties: false,
  bannerComment: "// Generated from the Rust types.",
});
fs.writeFileSync("target/bindings/types.d.ts", types.replace(/^export type RequestOrResult.*\n/m, ""));
fs.copyFileSync("target/bindings/types.d.ts", "pkg/types.d.ts");

fs.writeFileSync("pkg/wasm.js", `export default "${fs.readFileSync("target/bindings/api_bg.wasm", "base64")}";\n`);
await build({
  entryPoints: ["crates/wasm/js/index.ts"],
  outdir: "pkg",
  bundle: true,
  format: "esm",
  external: ["./wasm.js"],
});

// The site's element finds its wasm by an address, which is lost when a bundler moves the script, as Vite's development
// server does. The package's element imports the bytes instead.
const element = fs.readFileSync("dist/element.js", "utf8");
const address = element.match(/new URL\("\.\/(calculator-\w+\.wasm)", ?import\.meta\.url\)/);
if (!address) throw new Error("dist/element.js no longer names its wasm with new URL(…, import.meta.url)");
const base64 = fs.readFileSync(`dist/${address[1]}`, "base64");
fs.writeFileSync(
  "pkg/element-wasm.js",
  `export default Uint8Array.from(atob("${base64}"), (byte) => byte.charCodeAt(0));\n`,
);
fs.writeFileSync(
  "pkg/element.js",
  element.replaceAll(address[0], 'import("./element-wasm.js").then((module) => module.default)'),
);

execFileSync(
  "tsc",
  ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "target/declarations"],
  { stdio: "inherit" },
);
fs.copyFileSync("target/declarations/crates/wasm/js/index.d.ts", "pkg/index.d.ts");
fs.copyFileSync("target/declarations/web/js/element.d.ts", "pkg/element.d.ts");
fs.copyFileSync("web/js/react.d.ts", "pkg/react.d.ts");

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

execFileSync(
  "tsc",
  ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "target/declarations"],
  { stdio: "inherit" },
);
fs.copyFileSync("target/declarations/crates/wasm/js/index.d.ts", "pkg/index.d.ts");
fs.copyFileSync("target/declarations/web/js/element.d.ts", "pkg/element.d.ts");

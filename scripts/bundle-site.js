// Trunk's post-build hook: bundles the scripts and styles, and names each file after its contents so that no cache mixes releases.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const site = process.env.TRUNK_STAGING_DIR ?? "";
if (!site) throw new Error("Trunk runs this script; use scripts/build");

/** @type {(name: string) => string} */
const inSite = (name) => path.join(site, name);

/** @type {(name: string) => string} */
const hashOf = (name) =>
  createHash("sha256")
    .update(fs.readFileSync(inSite(name)))
    .digest("hex")
    .slice(0, 8);

/**
 * Moves a module's bindings to where TypeScript imports them from, and returns the new name of its wasm.
 * @param {string} module
 */
function takeWasm(module) {
  fs.mkdirSync("target/bindings", { recursive: true });
  for (const name of fs.readdirSync(site).filter((name) => name.startsWith(module) && !name.endsWith(".wasm"))) {
    fs.copyFileSync(inSite(name), `target/bindings/${name}`);
    fs.rmSync(inSite(name));
  }
  const hash = hashOf(`${module}_bg.wasm`);
  // The bindings' own way to find the wasm is never used, and a user's bundler would look for that file.
  const bindings = `target/bindings/${module}.js`;
  fs.writeFileSync(bindings, fs.readFileSync(bindings, "utf8").replace(/new URL\(.*import\.meta\.url\)/, "undefined"));
  fs.renameSync(inSite(`${module}_bg.wasm`), inSite(`${module}-${hash}.wasm`));
  return `./${module}-${hash}.wasm`;
}

/** @type {Record<string, string>} */
const names = {
  CALCULATOR_WASM: takeWasm("calculator"),
  FILES_WASM: takeWasm("files"),
  WORKER_WASM: takeWasm("worker"),
  TRAINING_WASM: takeWasm("training"),
  REFERENCE_WASM: takeWasm("reference"),
};

/**
 * Bundles one entry into the site, and returns its name there.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 */
async function bundle(entry, options = {}) {
  const define = Object.fromEntries(Object.entries(names).map(([name, value]) => [name, JSON.stringify(value)]));
  // package.json's sideEffects is about the built package, not these sources.
  const common = {
    ignoreAnnotations: true,
    bundle: true,
    minify: true,
    outdir: site,
    entryNames: "[name]-[hash]",
    define,
  };
  const { metafile } = await build({ ...common, format: "esm", entryPoints: [entry], ...options, metafile: true });
  return `./${path.basename(Object.keys(metafile.outputs)[0])}`;
}

names.WORKER_SCRIPT = await bundle("web/js/worker.ts");
names.FILES_SCRIPT = await bundle("web/js/files.ts");
names.LMS_SCRIPT = await bundle("web/js/lms.ts", { format: "iife" });
names.LMS_STYLES = await bundle("web/styles/lms.css");
names.TRAINING_STYLES = await bundle("web/styles/training.css");
names.TRAINING_SCRIPT = await bundle("web/js/training.ts");
names.REFERENCE_SCRIPT = await bundle("web/js/reference.ts");

const elementStyles = await bundle("web/styles/element.css");
names.ELEMENT_STYLES = fs.readFileSync(inSite(elementStyles), "utf8");
// Authors link to this one, so its name is fixed.
await bundle("web/js/element.ts", { entryNames: "[name]" });

/** @type {(name: string, html: string, styles: string, script: string) => void} */
function writePage(name, html, styles, script) {
  const head = [
    `<link rel="stylesheet" href="${styles}">`,
    `<link rel="preload" href="${names.CALCULATOR_WASM}" as="fetch" crossorigin>`,
    `<script type="module" src="${script}"></script>`,
  ];
  fs.writeFileSync(
    inSite(name),
    html.replace("<!-- bundle -->", head.join("\n    ")).replace(/\s*<link data-trunk.*?>/gs, ""),
  );
}

const [styles, script] = [await bundle("web/styles/site.css"), await bundle("web/js/main.ts")];
writePage("index.html", fs.readFileSync(inSite("index.html"), "utf8"), styles, script);
writePage("embed.html", fs.readFileSync("web/embed.html", "utf8"), elementStyles, await bundle("web/js/embed.ts"));

// The page names every other file by its hash, directly or through its script, so its own hash names the release.
names.OFFLINE_FILES = [hashOf("index.html"), styles, script, names.CALCULATOR_WASM, "./icon.svg"].join(" ");
await bundle("web/js/offline.ts", { entryNames: "[name]", format: "iife" });

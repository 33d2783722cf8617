// Trunk's post-build hook: bundles the scripts and styles, and names each file after its contents so that no cache mixes releases.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { bundleScript, bundleStyles } from "./lib/bundle.js";
import { oneFilePage, pack } from "./lib/one-file.js";

const site = process.env.TRUNK_STAGING_DIR ?? "";
if (!site) throw new Error("Trunk runs this script; use scripts/build");

/** @type {(name: string) => string} */
const inSite = (name) => path.join(site, name);

/** @type {(name: string) => Buffer} */
const read = (name) => fs.readFileSync(inSite(name));

/** @type {(contents: string | Buffer) => string} */
const shortHash = (contents) => createHash("sha256").update(contents).digest("hex").slice(0, 8);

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
  const hash = shortHash(read(`${module}_bg.wasm`));
  // The bindings' own way to find the wasm is never used, and a user's bundler would look for that file.
  const bindings = `target/bindings/${module}.js`;
  fs.writeFileSync(bindings, fs.readFileSync(bindings, "utf8").replace(/new URL\(.*import\.meta\.url\)/, "undefined"));
  fs.renameSync(inSite(`${module}_bg.wasm`), inSite(`${module}-${hash}.wasm`));
  return `./${module}-${hash}.wasm`;
}

/**
 * Writes a file into the site, and returns its name there.
 * @type {(name: string, contents: string) => string}
 */
function publish(name, contents) {
  const hashed = `./${name.replace(".", `-${shortHash(contents)}.`)}`;
  fs.writeFileSync(inSite(hashed), contents);
  return hashed;
}

/**
 * Bundles the site's loader and the views that it opens. `place` puts each view where `assets` are.
 * @param {Record<string, string>} assets
 * @param {typeof publish} place
 */
function bundleViews(assets, place) {
  /** @type {Record<string, unknown>} */
  const constants = { ...assets, IS_ONE_FILE: place === pack };
  const WORKER_SCRIPT = place("worker.js", bundleScript("worker", constants, "iife"));
  const views = {
    FILES_SCRIPT: place("files.js", bundleScript("files", { ...constants, WORKER_SCRIPT })),
    TRAINING_SCRIPT: place("training.js", bundleScript("training", constants)),
    REFERENCE_SCRIPT: place("reference.js", bundleScript("reference", constants)),
  };
  return { loader: bundleScript("main", { ...constants, ...views }), views };
}

/** @type {Record<string, string>} */
const assets = {
  CALCULATOR_WASM: takeWasm("calculator"),
  FILES_WASM: takeWasm("files"),
  WORKER_WASM: takeWasm("worker"),
  TRAINING_WASM: takeWasm("training"),
  REFERENCE_WASM: takeWasm("reference"),
  LMS_SCRIPT: publish("lms.js", bundleScript("lms", { IS_ONE_FILE: false }, "iife")),
  LMS_STYLES: publish("lms.css", bundleStyles("lms")),
  TRAINING_STYLES: publish("training.css", bundleStyles("training")),
};
const diskScript = publish("disk.js", bundleScript("disk", {}, "iife"));

/** @type {(name: string, html: string, styles: string, script: string) => void} */
function writePage(name, html, styles, script) {
  const head = [
    `<link rel="stylesheet" href="${styles}">`,
    `<link rel="preload" href="${assets.CALCULATOR_WASM}" as="fetch" crossorigin>`,
    `<script type="module" src="${script}"></script>`,
    `<script defer src="${diskScript}"></script>`,
  ];
  fs.writeFileSync(inSite(name), html.replace("<!-- bundle -->", head.join("\n    ")));
}

// The element and the bare view. Authors link to element.js, so its name is fixed.
const elementStyles = bundleStyles("element");
const elementConstants = { ...assets, ELEMENT_STYLES: elementStyles };
fs.writeFileSync(inSite("element.js"), bundleScript("element", elementConstants));
writePage(
  "embed.html",
  fs.readFileSync("web/embed.html", "utf8"),
  publish("element.css", elementStyles),
  publish("embed.js", bundleScript("embed", elementConstants)),
);

// The site.
const html = String(read("index.html")).replace(/\s*<link data-trunk.*?>/gs, "");
const { loader, views } = bundleViews(assets, publish);
const styles = publish("site.css", bundleStyles("site"));
const script = publish("main.js", loader);
writePage("index.html", html, styles, script);

// The service worker. The page names every other file by its hash, directly or not, so its own hash names the release.
const firstAnswer = [styles, script, diskScript, assets.CALCULATOR_WASM, "./icon.svg"];
const core = [...firstAnswer, views.REFERENCE_SCRIPT, assets.REFERENCE_WASM];
const OFFLINE_FILES = fs
  .readdirSync(site)
  .filter((name) => /-\w{8}\.|^icon/.test(name))
  .map((name) => ({
    name,
    sha256: createHash("sha256").update(read(name)).digest("base64"),
    isCore: core.includes(`./${name}`),
  }));
const RELEASE = shortHash(read("index.html"));
fs.writeFileSync(inSite("offline.js"), bundleScript("offline", { RELEASE, OFFLINE_FILES }, "iife"));

// The one file: the same views, with each asset in place of its name.
const packed = Object.fromEntries(Object.entries(assets).map(([key, name]) => [key, pack(name, read(name))]));
const parts = { script: bundleViews(packed, pack).loader, styles: String(read(styles)), icon: read("icon.svg") };
fs.writeFileSync(inSite("roundlot.html"), oneFilePage(html, parts));

// Bundles one script or style sheet, lowered to the oldest browsers that docs/hosting.md promises.
import { buildSync } from "esbuild";
import { bundle } from "lightningcss";

const SCRIPT_FLOOR = ["safari16.4", "chrome111", "firefox115"];
// Lightning CSS takes a version as one byte each for major, minor and patch.
const STYLE_FLOOR = { safari: (16 << 16) | (4 << 8), chrome: 111 << 16, firefox: 115 << 16 };

/**
 * @param {string} name A file in web/js.
 * @param {Record<string, unknown>} constants Those of web/js/build.d.ts.
 * @param {"esm" | "iife"} format
 */
export function bundleScript(name, constants, format = "esm") {
  const define = Object.fromEntries(Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)]));
  if (format === "iife") define["import.meta.url"] = "location.href";
  const { outputFiles } = buildSync({
    entryPoints: [`web/js/${name}.ts`],
    // package.json's sideEffects is about the built package, not these sources.
    ignoreAnnotations: true,
    bundle: true,
    minify: true,
    write: false,
    target: SCRIPT_FLOOR,
    format,
    define,
  });
  return outputFiles[0].text;
}

/** @param {string} name A file in web/styles. */
export function bundleStyles(name) {
  return bundle({ filename: `web/styles/${name}.css`, minify: true, targets: STYLE_FLOOR }).code.toString();
}

// The element's wasm: one download, however many elements a page has.
import init from "#bindings/calculator.js";

let loading: Promise<unknown> | undefined;

/** Where the wasm comes from. Bundlers follow this pattern, and copy the file. */
function wasmSource(): URL {
  return new URL(CALCULATOR_WASM, import.meta.url);
}

/** After a failure, the next call tries again. */
export function loadWasm(): Promise<unknown> {
  loading ??= init({ module_or_path: wasmSource() }).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

export function whyNotLoaded(): string {
  return location.protocol === "file:"
    ? "The calculator cannot load in a page opened from disk. Open this page from a web server."
    : "The calculator could not be loaded.";
}

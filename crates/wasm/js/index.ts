import loadWasm, { evaluate as evaluateJson } from "#bindings/api.js";
import { toJson } from "./to-json.js";
import type { Errors, Request, Result } from "./types.js";

export type * from "./types.js";

export interface Options {
  /** False gives the same figures sooner: no summary, no steps, and notes with only their id and kind. */
  explain?: boolean;
}

let loading: Promise<void> | undefined;
let loaded = false;

/** Loads the wasm. Await it once before `evaluate`; calling it again is harmless. */
export function init(): Promise<void> {
  // The wasm is inside a module, which is the one thing that Node, every bundler and every browser can all load.
  loading ??= import("./wasm.js")
    .then(({ default: base64 }) =>
      loadWasm({ module_or_path: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) }),
    )
    .then(
      () => {
        loaded = true;
      },
      (error: unknown) => {
        loading = undefined;
        throw error;
      },
    );
  return loading;
}

/** What the rule does with a request. Bad input gives `errors` and never throws. */
export function evaluate<Kind extends Request["kind"]>(
  request: Request & { kind: Kind },
  options?: Options,
): Extract<Result, { kind: Kind }> | Errors {
  if (!loaded) throw new Error("roundlot: await init() before calling evaluate()");
  return evaluateJson(toJson(request), options?.explain !== false);
}

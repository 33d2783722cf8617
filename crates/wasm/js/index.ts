import loadWasm, { evaluate as evaluateJson, html, markdown } from "#bindings/api.js";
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
  checkLoaded("evaluate");
  return evaluateJson(toJson(request), options?.explain !== false);
}

/** The worked answer, with its steps and sources, as escaped HTML. Bad input gives `errors` and never throws. */
export function toHtml(request: Request): string | Errors {
  checkLoaded("toHtml");
  return html(toJson(request));
}

/** The same as Markdown. */
export function toMarkdown(request: Request): string | Errors {
  checkLoaded("toMarkdown");
  return markdown(toJson(request));
}

function checkLoaded(caller: string): void {
  if (!loaded) throw new Error(`roundlot: await init() before calling ${caller}()`);
}

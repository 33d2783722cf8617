// The file views. The site imports this only when one is opened.
import init, { mount } from "#bindings/files.js";
import { addressOf, load } from "./assets.js";

let loading: Promise<unknown> | undefined;

export async function show(root: HTMLElement, calculator: string): Promise<void> {
  loading ??= init({ module_or_path: load(FILES_WASM) });
  await loading.catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  mount(root, calculator, await addressOf(WORKER_SCRIPT));
}

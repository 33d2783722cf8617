// The file views. The site imports this only when one is opened.
import init, { mount } from "#bindings/files.js";

let loading: Promise<unknown> | undefined;

export async function show(root: HTMLElement, calculator: string): Promise<void> {
  loading ??= init({ module_or_path: new URL(FILES_WASM, import.meta.url) });
  await loading.catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  mount(root, calculator, new URL(WORKER_SCRIPT, import.meta.url).href);
}

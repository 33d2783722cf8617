// The rule reference. The site imports this only when it is opened.
import init, { mount } from "#bindings/reference.js";

export async function show(root: HTMLElement): Promise<void> {
  await init({ module_or_path: new URL(REFERENCE_WASM, import.meta.url) });
  mount(root);
}

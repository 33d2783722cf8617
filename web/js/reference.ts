// The rule reference. The site imports this only when it is opened.
import init, { mount } from "#bindings/reference.js";
import { load } from "./assets.js";

export async function show(root: HTMLElement): Promise<void> {
  await init({ module_or_path: load(REFERENCE_WASM) });
  mount(root);
}

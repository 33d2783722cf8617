// The training. The site imports this only when it is opened. Lessons show their calculators with the element.
import init, { mount } from "#bindings/training.js";
import "./element.js";

export async function show(root: HTMLElement): Promise<void> {
  await init({ module_or_path: new URL(TRAINING_WASM, import.meta.url) });
  mount(root);
}

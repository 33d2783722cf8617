// The training. The site imports this only when it is opened.
import init, { mount } from "#bindings/training.js";

function loadStyles(): Promise<unknown> {
  const link = document.createElement("link");
  link.rel = "stylesheet";
  link.href = new URL(TRAINING_STYLES, import.meta.url).href;
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => reject(new Error("The training's styles did not load"));
    document.head.append(link);
  });
}

export async function show(root: HTMLElement): Promise<void> {
  await Promise.all([init({ module_or_path: new URL(TRAINING_WASM, import.meta.url) }), loadStyles()]);
  mount(root);
}

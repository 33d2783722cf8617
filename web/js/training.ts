// The training. The site imports this only when it is opened.
import init, { mount } from "#bindings/training.js";
import { addressOf, load } from "./assets.js";
import { trainingWasm } from "./lms-files.js";

async function loadStyles(): Promise<unknown> {
  const link = document.createElement("link");
  link.rel = "stylesheet";
  link.href = await addressOf(TRAINING_STYLES);
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => reject(new Error("The training's styles did not load"));
    document.head.append(link);
  });
}

export async function show(root: HTMLElement): Promise<void> {
  await Promise.all([init({ module_or_path: load(trainingWasm()) }), loadStyles()]);
  mount(root);
}

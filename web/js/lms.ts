// The script of a SCORM package. An LMS may serve any file with the wrong type, so this is a classic script, and it
// compiles the wasm from bytes.
import init, { mountInLms } from "#bindings/training.js";
import { say } from "./say.js";

const root = document.getElementById("player") as HTMLElement;

async function start(): Promise<void> {
  const response = await fetch("player.wasm");
  if (!response.ok) throw new Error(`player.wasm: status ${response.status}`);
  await init({ module_or_path: await response.arrayBuffer() });
  mountInLms(root, root.dataset.test ?? "");
}

start().catch((error: unknown) => {
  const text =
    "The test could not be loaded. It must be opened from an LMS or a web server that serves player.wasm, " +
    `in a browser with WebAssembly. For your LMS administrator: ${String(error)}`;
  say(root, "alert", text);
});

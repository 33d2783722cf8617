// Reads users' files off the page's thread. web/files/src/protocol.rs says what the messages mean.
import init, { Reader } from "#bindings/worker.js";
import { load } from "./assets.js";

function post(json: string, parts?: BlobPart[]): void {
  postMessage([json, parts && new Blob(parts)]);
}

const reader = init({ module_or_path: load(WORKER_WASM) }).then(
  () => new Reader(post),
  () => post(JSON.stringify("NotLoaded")),
);

addEventListener("message", async ({ data: [json, files] }: MessageEvent<[string, Blob[]]>) => {
  try {
    (await reader)?.answer(json, files);
  } catch (error) {
    console.error(error);
    post(
      JSON.stringify({
        Crashed: "The file reader stopped, most likely for lack of memory. Try a smaller file, or the command line.",
      }),
    );
  }
});

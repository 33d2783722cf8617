// The one place where the files of a SCORM package come from. web/training/src/lms/download.rs calls it.
import { load } from "./assets.js";

/** The lessons use it too. It is named only here, or the one file would hold it twice. */
export function trainingWasm(): string {
  return TRAINING_WASM;
}

export async function playerFile(name: "player.js" | "player.css" | "player.wasm"): Promise<ArrayBuffer> {
  const assets = { "player.js": LMS_SCRIPT, "player.css": LMS_STYLES, "player.wasm": trainingWasm() };
  const response = await load(assets[name]);
  // Some hosts answer for a missing file with their front page.
  const isPage = response.headers.get("content-type")?.startsWith("text/html");
  if (!response.ok || isPage) throw new Error(`${name} could not be fetched`);
  return response.arrayBuffer();
}

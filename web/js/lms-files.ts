// The one place where the files of a SCORM package come from. web/training/src/lms/download.rs calls it.

export async function playerFile(name: "player.js" | "player.css" | "player.wasm"): Promise<ArrayBuffer> {
  const addresses = { "player.js": LMS_SCRIPT, "player.css": LMS_STYLES, "player.wasm": TRAINING_WASM };
  const response = await fetch(addresses[name]);
  // Some hosts answer for a missing file with their front page.
  const isPage = response.headers.get("content-type")?.startsWith("text/html");
  if (!response.ok || isPage) throw new Error(`${name} could not be fetched`);
  return response.arrayBuffer();
}

// Opens a script, style sheet or wasm. On the site an asset is a file's name. In the one file it is the contents, as
// scripts/lib/one-file.js packed them.

export async function load(asset: string): Promise<Response> {
  return IS_ONE_FILE ? unpack(asset) : fetch(new URL(asset, import.meta.url));
}

/** For what the browser must load by itself. */
export async function addressOf(asset: string): Promise<string> {
  return IS_ONE_FILE ? URL.createObjectURL(await unpack(asset).blob()) : new URL(asset, import.meta.url).href;
}

function unpack(asset: string): Response {
  const [type, base64] = asset.split(",");
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const contents = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(contents, { headers: { "content-type": type } });
}

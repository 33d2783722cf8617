// The service worker: after one visit the calculator works offline, and a new release is still picked up.

/** The parts of a worker's scope used here; the full types cannot be loaded beside the page's. */
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  location: Location;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  addEventListener(name: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const home = new URL(".", self.location.href).href;
const [release, ...firstAnswer] = OFFLINE_FILES.split(" ");
// Other sites, and other copies of this one, may share the origin and so its caches.
const family = `roundlot ${home} `;
const cacheName = family + release;
const HASHED = /^(calculator|files|worker|training|lms|reference|main|site|element|embed)-\w{8}\.(js|css|wasm)$/;
const FIXED = ["", "index.html", "embed.html", "element.js", "icon.svg"];
/** On a network that hangs, the kept page is better than a blank one. */
const PATIENCE_MS = 4000;

self.addEventListener("install", (event) => {
  // The page is asked for afresh, or the browser's own cache could pair an old one with this release's files.
  const requests = [new Request(home, { cache: "no-cache" }), ...firstAnswer];
  event.waitUntil(
    caches
      .open(cacheName)
      .then((cache) => cache.addAll(requests))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener("activate", (event) => {
  const dropOld = async (): Promise<unknown> =>
    Promise.all(
      (await caches.keys())
        .filter((name) => name.startsWith(family) && name !== cacheName)
        .map((name) => caches.delete(name)),
    );
  event.waitUntil(dropOld().then(() => self.clients.claim()));
});

self.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const name = address.slice(home.length);
  if (event.request.method !== "GET" || !address.startsWith(home)) return;
  if (HASHED.test(name)) event.respondWith(keptFirst(address));
  else if (FIXED.includes(name)) event.respondWith(freshFirst(event.request, name === "index.html" ? home : address));
});

/** A name with a hash never changes its contents. The other views are kept once they have been opened. */
async function keptFirst(address: string): Promise<Response> {
  const cache = await caches.open(cacheName);
  const kept = await cache.match(address, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(address);
  if (response.ok) cache.put(address, response.clone()).catch(() => {});
  return response;
}

/** The kept page changes only with an install, so that it always matches the files kept beside it. */
async function freshFirst(request: Request, address: string): Promise<Response> {
  const kept = await caches.match(address, { cacheName, ignoreVary: true });
  const fresh = fetch(new Request(request, { cache: "no-cache" }));
  if (!kept) return fresh;
  return Promise.race([
    fresh.catch(() => kept),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept)),
  ]);
}

export {};

// The service worker: after one visit the calculator works offline, and a new release is still picked up.
// A host may answer any request with a sign-in page or an error, so nothing is kept until its contents are checked.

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
type SiteFile = (typeof OFFLINE_FILES)[number];

const home = new URL(".", self.location.href).href;
// Other sites, and other copies of this one, may share the origin and so its caches.
const family = `roundlot ${home} `;
const cacheName = family + RELEASE;
/** A host may serve the page under either name, or redirect one to the other. */
const PAGE_NAMES = ["", "index.html"];
const NEVER_STALE = ["embed.html", "element.js"];
/** On a network that hangs, the kept page is better than a blank one. */
const PATIENCE_MS = 4000;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(home)) return;
  const name = request.url.slice(home.length).split(/[?#]/)[0];
  const file = OFFLINE_FILES.find((file) => file.name === name);
  if (file) event.respondWith(keptFirst(file));
  else if (PAGE_NAMES.includes(name)) event.respondWith(freshFirst(request));
  else if (NEVER_STALE.includes(name)) event.respondWith(fetch(request, { cache: "no-cache" }));
});

/** If this fails, the last release stays in use, and the browser tries again at the next visit. */
async function install(): Promise<void> {
  const page = await fetchPage();
  const core = OFFLINE_FILES.filter((file) => file.isCore);
  await Promise.all(core.map(async (file) => keep(file.name, await fetchChecked(file))));
  await keep("", page);
  await self.skipWaiting();
}

async function dropOtherReleases(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(others.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** Hosts add banners and the like to a page, so it is known by naming this release's script, and not by a hash. */
async function fetchPage(): Promise<Response> {
  const script = OFFLINE_FILES.find((file) => file.name.startsWith("main-"));
  for (const name of PAGE_NAMES) {
    const response = await fetch(home + name, { cache: "reload" }).catch(() => undefined);
    if (script && response?.ok && (await response.clone().text()).includes(script.name)) return response;
  }
  throw new Error("The host did not give this release's page");
}

/** Fails unless the contents are right. The second try is for a wrong answer held in the browser's own cache. */
function fetchChecked({ name, sha256 }: SiteFile): Promise<Response> {
  const integrity = `sha256-${sha256}`;
  return fetch(home + name, { integrity }).catch(() => fetch(home + name, { integrity, cache: "reload" }));
}

async function keep(name: string, response: Response): Promise<void> {
  const cache = await caches.open(cacheName);
  // A copy, since a browser refuses to show a page that remembers a redirect.
  await cache.put(home + name, new Response(response.body, { headers: response.headers }));
}

/** A cache that fails has nothing, so the request goes to the network. */
async function findKept(name: string): Promise<Response | undefined> {
  try {
    return await caches.match(home + name, { cacheName, ignoreVary: true });
  } catch {
    return undefined;
  }
}

/** A release's files never change. Those outside the core are kept once they have been opened. */
async function keptFirst(file: SiteFile): Promise<Response> {
  const kept = await findKept(file.name);
  if (kept) return kept;
  try {
    const response = await fetchChecked(file);
    keep(file.name, response.clone()).catch(() => {});
    return response;
  } catch {
    // The page gets whatever the host says, but must not hold on to it in its own memory cache.
    const response = await fetch(home + file.name, { cache: "no-store" });
    const headers = new Headers(response.headers);
    headers.set("cache-control", "no-store");
    return new Response(response.body, { status: response.status, headers });
  }
}

/**
 * The kept page changes only with an install, so that it always matches the files kept beside it.
 * It stands in for a host that is down, but not for one that redirects or asks the visitor to sign in.
 */
async function freshFirst(request: Request): Promise<Response> {
  const kept = await findKept("");
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  return Promise.race([
    fresh.then((response) => (response.status >= 500 ? kept : response)).catch(() => kept),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept)),
  ]);
}

export {};

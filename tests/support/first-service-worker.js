// The service worker of the first release, which visitors still have. It keeps any answer with a status of 200.
const home = new URL(".", self.location.href).href;
const cacheName = `roundlot ${home} first`;

self.addEventListener("install", (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  if (/-\w{8}\.(js|css|wasm)$/.test(event.request.url)) event.respondWith(keptFirst(event.request.url));
});

async function keptFirst(address) {
  const cache = await caches.open(cacheName);
  const kept = await cache.match(address);
  if (kept) return kept;
  const response = await fetch(address);
  if (response.ok) await cache.put(address, response.clone());
  return response;
}

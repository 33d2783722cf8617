// A plain static host on loopback for tests and benchmarks, with the strict CSP that the site and the element promise to work under.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";

const CSP = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/** @typedef {(path: string, response: http.ServerResponse) => unknown} Interceptor */

/**
 * Serves `folder` under `prefix`, on a free port.
 * @param {string} folder
 * @param {{ prefix?: string, headers?: Record<string, string>, gzip?: boolean }} options
 */
export async function host(folder, { prefix = "/", headers = { "content-security-policy": CSP }, gzip = false } = {}) {
  /** @type {Record<string, Buffer>} */
  const compressed = {};
  let isCut = false;
  /** @type {Interceptor | undefined} */
  let interceptor;
  const server = http.createServer((request, response) => {
    if (isCut) return request.socket.destroy();
    const { pathname } = new URL(request.url ?? "", "http://host");
    interceptor?.(pathname, response);
    if (response.headersSent) return;
    const file = path.join(folder, pathname.slice(prefix.length), pathname.endsWith("/") ? "index.html" : "");
    if (!pathname.startsWith(prefix) || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
      return response.writeHead(pathname === "/favicon.ico" ? 204 : 404).end();
    }
    const encoding = gzip ? { "content-encoding": "gzip" } : {};
    const body = gzip ? (compressed[file] ??= gzipSync(fs.readFileSync(file))) : fs.readFileSync(file);
    response
      .writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "text/plain", ...encoding, ...headers })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1").once("listening", listening));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${prefix}`,
    /** Takes the host off the network, or puts it back. */
    cut: (/** @type {boolean} */ cut) => (isCut = cut),
    /** Lets a test answer first, as a misbehaving host would. With no argument, ends that. */
    intercept: (/** @type {Interceptor | undefined} */ next) => (interceptor = next),
    close: () => new Promise((closed) => server.close(closed).closeAllConnections()),
  };
}

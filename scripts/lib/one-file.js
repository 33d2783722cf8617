// Makes roundlot.html, the whole site as one file that opens from disk.
import { createHash } from "node:crypto";
import path from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };
const GZIP_LEVEL = process.env.TRUNK_PROFILE === "release" ? 9 : 1;

/**
 * An asset as web/js/assets.ts unpacks it: its type, a comma, and its gzipped contents in base64.
 * @type {(name: string, contents: string | Buffer) => string}
 */
export function pack(name, contents) {
  return `${TYPES[path.extname(name)]},${gzipSync(contents, { level: GZIP_LEVEL }).toString("base64")}`;
}

/** @type {(text: string) => string} */
const allowed = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/**
 * @param {string} html The site's page, before its bundle is named in it.
 * @param {{ script: string, styles: string, icon: Buffer }} parts
 */
export function oneFilePage(html, { script, styles, icon }) {
  // With this, the browser itself sees to it that the page asks nothing of the network.
  const policy = [
    "default-src 'none'",
    `script-src ${allowed(script)} blob: 'wasm-unsafe-eval'`,
    `style-src ${allowed(styles)} blob:`,
    "worker-src blob:",
    "img-src data:",
  ];
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}"><style>${styles}</style>`;
  // Replaced by functions, since a $ in a replacement string has a meaning.
  return html
    .replace(/<a href="roundlot.html".*?<\/a>/, "")
    .replaceAll("icon.svg", `data:image/svg+xml;base64,${icon.toString("base64")}`)
    .replace("<!-- bundle -->", () => head)
    .replace("</body>", () => `<script type="module">${script}</script></body>`);
}

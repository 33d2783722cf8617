// The built site in Chromium: what its first answer downloads, and how soon a keystroke is painted.
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { host } from "../scripts/lib/host.js";
import { quantile, row } from "./measure.js";

const server = await host("dist", { headers: {} });
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

/** @type {(label: string, open: (page: import("@playwright/test").Page) => Promise<unknown>) => Promise<void>} */
async function download(label, open) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const names = new Set();
  page.on("request", (request) => names.add(new URL(request.url()).pathname.slice(1) || "index.html"));
  await open(page);
  await page.getByText("843 at $4.86").waitFor();
  const kilobytes =
    [...names]
      .filter((name) => name !== "host")
      .reduce((sum, name) => sum + gzipSync(fs.readFileSync(`dist/${name}`)).length, 0) / 1000;
  row(`${label}, gzipped`, `${kilobytes.toFixed(0)} KB`, "at most 250 KB", kilobytes <= 250);
  await page.close();
}

await download("The site's first answer", (page) => page.goto(server.url));
await download("The element's first answer", async (page) => {
  const body =
    '<script type="module" src="element.js"></script><roundlot-calculator example="split"></roundlot-calculator>';
  await page.route("**/host", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${server.url}host`);
});

const page = await browser.newPage({ serviceWorkers: "block" });
for (const [route, label] of [
  ["ex-date", "Shares"],
  ["peg", "Quote 2 Best bid"],
  ["closing-cross", "Order 2 Shares"],
]) {
  await page.goto(`${server.url}#/${route}`);
  const input = page.getByLabel(label, { exact: true });
  await input.focus();
  await page.keyboard.press("End");
  const times = [];
  for (let press = 0; press < 100; press++) {
    // The work from the key to the end of the next paint, less the idle wait for the display's next tick.
    const timer = await input.evaluateHandle((element) => ({
      done: new Promise((resolve) => {
        const pressed = () => {
          const start = performance.now();
          let rendered = Infinity;
          new MutationObserver((_, observer) => {
            observer.disconnect();
            rendered = performance.now();
            requestAnimationFrame(() => {
              const [frame, { port1, port2 }] = [performance.now(), new MessageChannel()];
              port1.onmessage = () => resolve(rendered - start + performance.now() - frame);
              port2.postMessage(0);
            });
          }).observe(/** @type {Node} */ (document.querySelector(".details")), {
            subtree: true,
            childList: true,
            characterData: true,
          });
        };
        element.addEventListener("keydown", pressed, { once: true, capture: true });
      }),
    }));
    await page.keyboard.press(press % 2 ? "Backspace" : "7");
    times.push(/** @type {number} */ (await timer.evaluate(({ done }) => done)));
    // A quick typist's pace. With no pause, each key would also pay for the last one's drawing.
    await page.waitForTimeout(100);
  }
  const [usual, slow] = [quantile(times), quantile(times, 0.95)];
  row(
    `Keystroke to painted result, ${route}`,
    `${usual.toFixed(1)} ms; 95th percentile ${slow.toFixed(1)} ms`,
    "16 ms",
    slow <= 16,
  );
}

await browser.close();
await server.close();

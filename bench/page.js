// The built site in Chromium: its first answer, a keystroke, and a million orders.
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { host } from "../scripts/lib/host.js";
import { actions, orders } from "./inputs.js";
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
  row(`${label}, gzipped`, `${kilobytes.toFixed(0)} KB`);
  await page.close();
}

await download("The site's first answer", (page) => page.goto(server.url));
await download("The element's first answer", async (page) => {
  const body =
    '<script type="module" src="element.js"></script><roundlot-calculator example="split"></roundlot-calculator>';
  await page.route("**/host", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${server.url}host`);
});

/** @type {() => Promise<number>} */
async function firstAnswerOnASlowLine() {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  const line = { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 9e6 / 8 };
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", line);
  await page.goto(compressing.url, { waitUntil: "commit" });
  const shown = await page.waitForFunction(
    () => document.body?.textContent?.includes("843 at $4.86") && performance.now(),
  );
  const milliseconds = Number(await shown.jsonValue());
  await page.close();
  return milliseconds / 1000;
}

const compressing = await host("dist", { headers: {}, gzip: true });
const loads = [];
for (let visit = 0; visit < 5; visit++) loads.push(await firstAnswerOnASlowLine());
row("The site's first answer at 9 Mbit/s, with 60 ms of latency", `${quantile(loads).toFixed(2)} s`);
await compressing.close();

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
  row(`Keystroke to painted result, ${route}`, `${usual.toFixed(1)} ms; 95th percentile ${slow.toFixed(1)} ms`);
}

const book = orders(1_000_000);
const runs = [];
let longestTask = 0;
for (let run = 0; run < 3; run++) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(`${server.url}#/ex-date/file`);
  const pickers = page.locator("input[type=file]");
  await pickers.nth(1).setInputFiles(actions);
  const tasks = await page.evaluateHandle(() => {
    const durations = [0];
    const note = (/** @type {PerformanceObserverEntryList} */ list) =>
      durations.push(...list.getEntries().map((task) => task.duration));
    new PerformanceObserver(note).observe({ type: "longtask" });
    return durations;
  });
  const start = performance.now();
  await pickers.first().setInputFiles(book);
  await page.waitForFunction(() => document.body.textContent?.includes("1,000,000 orders"), null, { timeout: 120_000 });
  runs.push((performance.now() - start) / 1000);
  longestTask = Math.max(longestTask, ...(await tasks.jsonValue()));
  await page.close();
}
const stall = longestTask ? `its longest task took ${longestTask.toFixed(0)} ms` : "no task took 50 ms";
row("A million orders in the page", `${quantile(runs).toFixed(1)} s; on the page's own thread, ${stall}`);

await browser.close();
await server.close();

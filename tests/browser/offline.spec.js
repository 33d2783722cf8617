// The service worker, on hosts that redirect, fail, and ask for a sign-in.
import fs from "node:fs";
import { test as base, expect } from "@playwright/test";
import { host } from "../../scripts/lib/host.js";
import { answer } from "./site.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  server: async ({}, use) => {
    const server = await host("dist", { prefix: "/desk/" });
    await use(server);
    await server.close();
  },
});
test.use({ serviceWorkers: "allow" });

const HTML = { "content-type": "text/html" };
const signInPage = (response, status = 200, headers = {}) =>
  response.writeHead(status, { ...HTML, ...headers }).end("<h1>Sign in</h1>");
const redirect = (response, location) => response.writeHead(302, { location }).end();
const SIGN_INS = {
  "a page in the file's place": (_, response) => signInPage(response),
  "a page that the browser may cache": (_, response) => signInPage(response, 200, { "cache-control": "max-age=600" }),
  "a redirect": (path, response) => (path === "/login" ? signInPage(response) : redirect(response, "/login")),
  "a 401": (_, response) => signInPage(response, 401),
};

async function open(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
}

async function firstVisit(page, address) {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

async function expectCalculator(page, address) {
  await open(page, address);
  await expect(answer(page)).toContainText("843");
}

const lesson = (page) => page.getByText("A dividend reduced a buy").first();
const openLesson = (page) => page.evaluate(() => (location.hash = "#/learn/lesson/cash"));

test("the reference is fetched after the first answer, and works offline", async ({ page, server }) => {
  const held = new Promise((hold) => page.route(/calculator-.*\.wasm$/, hold, { times: 1 }));
  const paths = [];
  server.intercept((path) => void paths.push(path));
  await page.goto(server.url, { waitUntil: "domcontentloaded" });
  expect(paths.filter((path) => /reference|offline/.test(path))).toEqual([]);
  await (await held).continue();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  server.cut(true);
  await open(page, `${server.url}#/rules/peg`);
  await expect(page.locator(".timeline")).toBeVisible();
});

for (const [name, signIn] of Object.entries(SIGN_INS)) {
  test(`an expired sign-in is shown and never kept: ${name}`, async ({ page, server }) => {
    await firstVisit(page, server.url);
    server.intercept(signIn);
    await openLesson(page);
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await open(page, server.url);
    await expect(page.getByRole("heading")).toHaveText("Sign in");
    for (const isCut of [false, true]) {
      server.intercept();
      server.cut(isCut);
      await open(page, `${server.url}#/learn/lesson/cash`);
      await expect(lesson(page)).toBeVisible();
    }
  });
}

test("a sign-in page is not installed as the site", async ({ page, server }) => {
  await firstVisit(page, server.url);
  server.intercept((path, response) => !path.endsWith("offline.js") && signInPage(response));
  const state = await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register("offline.js?next");
    return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
  });
  expect(state).toBe("redundant");
  server.cut(true);
  await expectCalculator(page, server.url);
});

const FOLDERS = {
  "redirects the folder to index.html": (path, response) => path === "/desk/" && redirect(response, "index.html"),
  "redirects index.html to the folder": (path, response) => path === "/desk/index.html" && redirect(response, "./"),
  "has no folder index": (path, response) => path === "/desk/" && response.writeHead(403).end(),
};
for (const [name, habit] of Object.entries(FOLDERS)) {
  test(`it works on a host that ${name}`, async ({ page, server }) => {
    server.intercept(habit);
    await firstVisit(page, `${server.url}index.html`);
    await expectCalculator(page, `${server.url}index.html`);
    server.cut(true);
    await expectCalculator(page, `${server.url}index.html`);
    await expectCalculator(page, server.url);
  });
}

test("the kept page stands in for a 503", async ({ page, server }) => {
  await firstVisit(page, server.url);
  server.intercept((_, response) => response.writeHead(503, HTML).end("Down"));
  await expectCalculator(page, server.url);
});

test("the first release's worker is replaced, and the sign-in page that it kept is dropped", async ({
  page,
  server,
}) => {
  const firstWorker = fs.readFileSync("tests/support/first-service-worker.js");
  server.intercept((path, response) => {
    if (path.endsWith("offline.js"))
      return response.writeHead(200, { "content-type": "text/javascript" }).end(firstWorker);
    return path.includes("training") && signInPage(response);
  });
  await firstVisit(page, server.url);
  await openLesson(page);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");

  server.intercept();
  await expectCalculator(page, server.url);
  const releases = () => page.evaluate(() => caches.keys());
  await expect.poll(releases, { timeout: 40_000 }).toEqual([expect.stringMatching(/ [0-9a-f]{8}$/)]);
  await openLesson(page);
  await expect(lesson(page)).toBeVisible();
});

test("when the browser's cache fails, the site still works online", async ({ page, context, server }) => {
  await firstVisit(page, server.url);
  await context.serviceWorkers()[0].evaluate(() => {
    caches.match = caches.open = () => Promise.reject(new DOMException("Broken", "UnknownError"));
  });
  await expectCalculator(page, server.url);
});

// dist/roundlot.html, alone in a folder and opened from disk with no network.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { answer, button, downloaded, expectAccessibleEverywhere, field, link, test as hosted } from "./site.js";

const test = base.extend({
  file: async ({ page, context }, use, testInfo) => {
    const path = testInfo.outputPath("private", "renamed.html");
    fs.cpSync("dist/roundlot.html", path);
    const file = pathToFileURL(path).href;
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on(
      "request",
      (request) => /^(blob:|data:)|renamed\.html/.test(request.url()) || faults.push(request.url()),
    );
    await context.setOffline(true);
    await use(file);
    expect(faults).toEqual([]);
    fs.rmSync(path);
  },
});

test("it has the calculators, the file views, the reference and the lessons", async ({ page, file }) => {
  await page.goto(`${file}#/peg`);
  await field(page, "Quote 2 Best bid").fill("10.17");
  await expect(answer(page)).toHaveText("Bid at $9.20 → $9.36");
  await expect(link(page, "Download as one file")).toHaveCount(0);
  await page.goto(`${file}#/ex-date/file`);
  await button(page, "Try it with sample files").click();
  await expect(answer(page)).toContainText("9 orders: 4 adjusted");
  expect(await downloaded(page, () => button(page, "Download results").click())).toContain("adjusted");
  await page.goto(`${file}#/rules/peg`);
  await expect(page.locator(".timeline")).toBeVisible();
  await page.goto(`${file}#/learn/lesson/cash`);
  await expect(page.locator(".teaching").first()).toHaveCSS("max-width", /px$/);
});

test("it makes the site's LMS package, and a test link with no path in it", async ({ page, file }) => {
  await page.goto(`${file}#/learn/trainer`);
  await expect(field(page, "Link for learners")).toHaveValue(/^\.\/roundlot\.html#\/learn\/test\//);
  await expect(page.getByRole("note")).toContainText("not web addresses");
  const [zip] = await Promise.all([page.waitForEvent("download"), button(page, "Download for your LMS").click()]);
  const sources = { "player.js": /^lms-.*js$/, "player.css": /^lms-.*css$/, "player.wasm": /^training-.*wasm$/ };
  for (const [name, pattern] of Object.entries(sources)) {
    const source = fs.readdirSync("dist").find((name) => pattern.test(name));
    const contents = execFileSync("unzip", ["-p", await zip.path(), name], { maxBuffer: Infinity });
    expect(contents.equals(fs.readFileSync(`dist/${source}`)), name).toBe(true);
  }
});

test("a share link and a snippet have no path in them, and say what they are", async ({ page, file }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = async (text) => void (window.copied = text)));
  await page.goto(`${file}#/peg`);
  await button(page, "Copy link").click();
  await expect.poll(() => page.evaluate(() => window.copied)).toMatch(/^\.\/roundlot\.html#\/peg\/./);
  await expect(page.getByRole("note")).toContainText("not web addresses");
  await button(page, "Embed").click();
  await expect(page.locator("textarea").first()).toHaveValue(/src=.\.\/element\.js/);
  for (const snippet of await page.locator("textarea").all()) await expect(snippet).not.toHaveValue(/file:|private/);
  await expectAccessibleEverywhere(page);
});

test("it reads a file in Firefox", async ({ file }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    const text = () => page.$eval("main", (main) => main.textContent);
    await page.goto(`${file}#/ex-date/file`);
    await expect.poll(text, { timeout: 40_000 }).toContain("Try it with sample files");
    await page.click(".headline button");
    await expect.poll(text, { timeout: 40_000 }).toContain("9 orders: 4 adjusted");
  } finally {
    await browser.close();
  }
});

for (const name of ["index.html", "embed.html"]) {
  test(`${name}, opened from disk, points to it`, async ({ page }) => {
    await page.goto(`${pathToFileURL(`dist/${name}`)}#/peg`);
    await expect(page.getByText("Loading")).toHaveCount(0);
    await link(page, "Open roundlot.html").click();
    await expect(answer(page)).toContainText("$9.20 → $8.81");
  });
}

hosted("the site's footer offers it", async ({ page }) => {
  await page.goto("./");
  const text = await downloaded(page, () => link(page, "Download as one file").click());
  expect(text === fs.readFileSync("dist/roundlot.html", "utf8")).toBe(true);
});

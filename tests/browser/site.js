// Every browser test runs on the built site, from a sub-path and under the strict CSP.
import fs from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { host } from "../../scripts/lib/host.js";

export { expect };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await host("dist", { prefix: "/desk/tools/" });
      await use(server.url);
      await server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  /** Console errors, crashes and requests to other origins. A test that expects one must take it out. */
  faults: [
    async ({ page }, use) => {
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on(
        "request",
        (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const answer = (within) => within.locator(".summary").filter({ visible: true });
export const field = (within, label) => within.getByLabel(label, { exact: true }).filter({ visible: true });
export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const link = (within, name) => within.getByRole("link", { name, exact: true });

/** Opens a calculator on one of its examples. */
export async function openExample(page, route, title) {
  await page.goto(`./#/${route}`);
  await link(page, title).click();
  await expect(page).toHaveURL(/\/v1\./);
}

export const openOldSplit = (page) => openExample(page, "ex-date", "2.25-for-1 split");
export const openOldPeg = (page) => openExample(page, "peg", "A class A bid");

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

/** Checks the page as it stands at both widths and in both themes. */
export async function expectAccessibleEverywhere(page) {
  for (const [width, colorScheme] of [
    [375, "dark"],
    [1280, "light"],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => scrollTo(0, 0));
    await expectAccessible(page);
  }
}

/** Presses Tab until `target` has the focus. */
export async function tabTo(page, target) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 150; presses++) {
    if (await target.evaluate((element) => element.matches(":focus"))) return;
    await page.keyboard.press("Tab");
  }
  throw new Error("The keyboard cannot reach it");
}

export async function copied(page, label) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await button(page, label).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).not.toBe("");
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return fs.readFileSync(await download.path(), "utf8");
}

import { button, expect, field, link, test, openOldPeg, openOldSplit } from "./site.js";

const FOLD = "3 conditions met";
const step = (page, text) => page.locator(".steps > li", { hasText: text });

test("checks that passed fold into one line, and an assumption stays in view", async ({ page }) => {
  await openOldSplit(page);
  await expect(step(page, "Assumption")).toBeVisible();
  await expect(step(page, "from $10.95 to $4.86")).toBeVisible();
  await expect(step(page, "Not an odd lot")).toBeHidden();
  await button(page, FOLD).press("Enter");
  await expect(button(page, FOLD)).toHaveAttribute("aria-expanded", "true");
  await expect(step(page, "Not an odd lot")).toBeVisible();
});

test("printing shows every step", async ({ page }) => {
  await openOldSplit(page);
  await expect(button(page, FOLD)).toBeVisible();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".steps > li").filter({ visible: false })).toHaveCount(0);
  await expect(button(page, FOLD)).toBeHidden();
});

test("a run of steps gives its source once", async ({ page }) => {
  await openOldPeg(page);
  const source = page.locator(".steps").first().locator(".source");
  await expect(source).toHaveCount(1);
  await expect(source).toContainText("SR-NASDAQ-2013-077 (34-69611): footnotes 4 and 5; text of Rule 4751(f)(15);");
});

test("under the broker's rule each step's paragraph is cited", async ({ page }) => {
  await page.goto("./");
  await field(page, "Where is the order held?").selectOption("finra");
  const sources = page.locator(".steps .source");
  await expect(sources.filter({ hasText: ": paragraph (a)(2)" }).first()).toBeVisible();
  await expect(sources.filter({ hasText: "; paragraph" })).toHaveCount(0);
});

test("the examples fit on two lines", async ({ page }) => {
  for (const route of ["ex-date", "peg"]) {
    await page.goto(`./#/${route}`);
    await expect(page.locator(`.calculator.${route}`)).toBeVisible();
    const tops = await page.locator(".examples a").evaluateAll((chips) => chips.map((chip) => chip.offsetTop));
    expect(new Set(tops).size).toBeLessThanOrEqual(2);
  }
});

test("a step's source and a note's filing link to their documents", async ({ page }) => {
  await openOldSplit(page);
  const source = page.locator(".source a").first();
  await expect(source).toContainText("SR-NASDAQ-2013-096");
  await expect(source).toHaveAttribute("href", "https://www.govinfo.gov/link/fr/78/48746");
  await expect(link(page, "Read the filing")).toHaveAttribute("href", "https://www.federalregister.gov/d/2025-23667");
});

test("versions go by name, and prices have separators", async ({ page }) => {
  await openOldSplit(page);
  await field(page, "Limit price").fill("1203.50");
  await button(page, "Side by side").click();
  await expect(page.locator(".before-after")).toContainText("$1,203.50");
  await expect(page.locator(".before-after td").first()).toHaveCSS("text-align", "right");
  await expect(page.locator(".before-after td").last()).toHaveCSS("text-align", "left");
  await expect(page.locator("option[value='nasdaq-2015-01']")).toHaveText("January 2015");
  await expect(page.locator(".versions")).toContainText("Nasdaq Rule 4761, August 2013");
  await expect(page.locator("main")).not.toContainText(/nasdaq-20|\$\d{4}/);
});

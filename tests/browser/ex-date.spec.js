import { answer, button, expect, field, link, tabTo, test, openOldSplit } from "./site.js";

test.beforeEach(({ page }) => openOldSplit(page));

test("Nasdaq's own split has its steps", async ({ page }) => {
  await expect(page.getByRole("status")).toHaveText("Buy 375 at $10.95 → 843 at $4.86");
  await expect(page.getByText("10.95 × 1 ÷ 2.25 = 4.866666… → 4.86")).toBeVisible();
  await expect(page.getByRole("img", { name: "843.75 lies between 843 and 844, and is rounded to 843" })).toBeVisible();
  await expect(page.getByRole("row", { name: /After/ })).toHaveText(/843.*\$4\.86.*Adjusted/);
});

test("it takes what people type, and echoes the ratio in words", async ({ page }) => {
  await field(page, "Shares").fill("1,000");
  await field(page, "Limit price").fill("$1,234.50");
  await field(page, "Ratio, new for old").fill("3 : 2");
  await expect(answer(page)).toHaveText("Buy 1,000 at $1,234.50 → 1,500 at $823.00");
  await expect(field(page, "Ratio, new for old")).toHaveAccessibleDescription("3 new shares for 2 old");
});

test("an error stands at its field, keeps what was typed, and takes the old answer away", async ({ page }) => {
  await field(page, "Shares").fill("<b>ten");
  await field(page, "Limit price").fill("10.955");
  await expect(field(page, "Limit price")).toHaveAccessibleDescription(/Try 10.95 or 10.96/);
  await expect(field(page, "Shares")).toHaveAccessibleDescription(/“<b>ten”/);
  await expect(answer(page)).toHaveText("No answer: 2 inputs to fix");
  await expect(page.getByText("4.86")).toHaveCount(0);
  await page.reload();
  await expect(field(page, "Shares")).toHaveValue("<b>ten");
});

test("actions are added, reordered and removed by keyboard alone", async ({ page }) => {
  await tabTo(page, button(page, "Add action"));
  await page.keyboard.press("Enter");
  // After a slow render, yew lets a key through before it moves the focus.
  await expect(field(page, "Action").nth(1)).toBeFocused();
  await page.keyboard.press("Tab");
  await page.keyboard.type(".381");
  await expect(answer(page)).toContainText("843 at $4.47");
  await tabTo(page, button(page, "Move action 2 up"));
  await page.keyboard.press("Enter");
  await expect(answer(page)).toContainText("843 at $4.69");
  await expect(field(page, "Action").first()).toHaveValue("cash_dividend");
  await expect(button(page, "Move action 1 down")).toBeFocused();
  await tabTo(page, button(page, "Remove action 2"));
  await page.keyboard.press("Enter");
  await expect(answer(page)).toContainText("375 at $10.56");
  await expect(button(page, "Add action")).toBeFocused();
});

test("the venue, the date and the port each decide", async ({ page }) => {
  await field(page, "Port opted in to adjustment").selectOption("No");
  await expect(answer(page)).toContainText("canceled: its port has not opted in");
  await field(page, "Where is the order held?").selectOption("psx");
  await field(page, "Ex-date (optional)").fill("7/1/2013");
  await expect(answer(page)).toContainText("canceled: this version cancels every order");
  await expect(page.getByText("8:00 a.m.")).toBeAttached();
});

test("the superseded note switches to FINRA, keeping the inputs and changing the form", async ({ page }) => {
  await field(page, "Shares").fill("75");
  await expect(answer(page)).toContainText("under one round lot");
  await expect(field(page, "Stop price")).toHaveCount(0);
  await button(page, "Switch to FINRA 5330").click();
  await expect(answer(page)).toHaveText("Buy 75 at $10.95 → 168 at $4.86");
  await expect(field(page, "Where is the order held?")).toHaveValue("finra");
  await expect(field(page, "Port opted in to adjustment")).toHaveCount(0);
  await field(page, "Do Not Increase").check();
  await field(page, "Side").selectOption("sell");
  await field(page, "Order type").selectOption("Stop limit");
  await field(page, "Stop price").fill("11.25");
  await expect(answer(page)).toContainText("→ 75 at $5.00 stop, $4.86 limit");

  await field(page, "Where is the order held?").selectOption("nasdaq");
  await expect(field(page, "Stop price")).toHaveAccessibleDescription(/hold no stop orders/);
});

test("side by side marks the differences and names the deciding step", async ({ page }) => {
  await link(page, "Split, then cash").click();
  await button(page, "Side by side").click();
  const row = (version) => page.locator(".versions tr", { hasText: version });
  await expect(row("FINRA Rule 5330, April 2010").locator("mark")).toHaveText("$4.69 (differs)");
  await expect(row("FINRA Rule 5330, April 2010")).toContainText("The cash is applied before the shares");
  await expect(row("FINRA Rule 5330, April 2010")).toContainText("Assumption: Cash is applied before shares");
  await expect(row("PSX Rule 3311, August 2013")).toContainText("Same result");
  await expect(row("Nasdaq Rule 4761, April 2013")).toContainText("cancels every open order");
});

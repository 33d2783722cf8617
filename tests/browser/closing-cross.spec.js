import { answer, button, expect, field, link, test } from "./site.js";

test.beforeEach(({ page }) => page.goto("./#/closing-cross"));

test("the example marks the trade, draws the queues and explains each short fill", async ({ page }) => {
  await expect(answer(page)).toHaveText("ABCD closes at $25.00 with 900 shares paired");
  await expect(page.locator(".role")).toHaveText(["Sets the price", "Not regular-way", "Not before the close"]);
  await expect(
    page.getByRole("img", { name: "Buyers in priority order: b1, b2, b3. Sellers: s1, s2, s4. Pairing stops at 900." }),
  ).toBeVisible();
  await expect(page.locator(".fills .why b")).toHaveText(["Behind others.", "Late.", "Not marketable.", "Day order."]);
});

test("editing the tables moves the price and the fills", async ({ page }) => {
  await field(page, "Trade 3 Regular way").check();
  await expect(answer(page)).toHaveText("ABCD closes at $24.80 with 200 shares paired");
  await button(page, "Add order").click();
  await field(page, "Order 10 Side").selectOption("sell");
  await field(page, "Order 10 Id").fill("<i>x");
  await expect(answer(page)).toContainText("300 shares paired");
  await expect(page.locator(".executions td", { hasText: "<i>x" })).toBeVisible();
});

test("a bad order or trade is an error at its own row", async ({ page }) => {
  await field(page, "Order 2 Limit").fill("");
  await field(page, "Order 3 Id").fill("b1");
  await field(page, "Trade 1 Reported").fill("late");
  await expect(field(page, "Order 2 Limit")).toHaveAccessibleDescription(/need a limit price/);
  await expect(field(page, "Order 3 Id")).toHaveAccessibleDescription(/earlier order has the id/);
  await expect(field(page, "Trade 1 Reported")).toHaveAccessibleDescription(/not a time/);
});

test("each security has its own cross", async ({ page }) => {
  await link(page, "Two securities, one untraded").click();
  await button(page, "WXYZ").click();
  await expect(page.locator(".fills .why b:visible")).toHaveText(["No closing price.", "No closing price."]);
  await expect(page.getByRole("heading", { name: /^Fills in/ })).toHaveText(["Fills in WXYZ"]);
});

test("a printed cross has every security", async ({ page }) => {
  await link(page, "Two securities, one untraded").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: /^Fills in/ })).toHaveText(["Fills in ABCD", "Fills in WXYZ"]);
  await expect(button(page, "WXYZ")).toBeHidden();
});

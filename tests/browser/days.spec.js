import { answer, button, expect, expectAccessibleEverywhere, field, test } from "./site.js";

const verdict = (page) => page.locator(".headline .verdict-badge");

/** A buy of 300 at $58.20 with three dividends, each added by this button, that now shows $56.73. */
async function enter(page, adding) {
  await page.goto("./");
  await field(page, "Where is the order held?").selectOption("finra");
  await field(page, "Shares").fill("300");
  await field(page, "Limit price").fill("58.20");
  await field(page, "Action").selectOption("cash_dividend");
  for (const place of [0, 1, 2]) {
    if (place > 0) await button(page, adding).click();
    await field(page, "Amount per share").nth(place).fill("0.485");
  }
  await page.getByText("Check your broker's figures").click();
  await field(page, "Price now").fill("56.73");
}

test("on a phone, an order that has met three dividends matches, with or without their dates", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await enter(page, "Add a later ex-date");
  await expect(answer(page)).toHaveText("Buy 300 at $58.20 → 300 at $56.73");
  await expect(verdict(page)).toHaveText(/Matches/);

  await field(page, "Ex-date 1").fill("2026-06-12");
  await expect(field(page, "Ex-date 2")).toHaveAccessibleDescription(/Enter this ex-date too/);
  await field(page, "Ex-date 2").fill("2026-12-11");
  await field(page, "Ex-date 3").fill("2026-09-11");
  await expect(page.locator(".history .day")).toHaveText([/06-12.*57\.71/, /09-11.*57\.22/, /12-11.*56\.73/]);
  await page.locator(".history .day").nth(1).click();
  await expect(page.locator(".history .formula").filter({ visible: true }).last()).toHaveText(/57\.225 → 57\.22/);

  await expect.poll(() => page.url()).toContain("v1.");
  await page.waitForTimeout(600);
  await page.reload();
  await expect(field(page, "Ex-date 3")).toHaveValue("2026-09-11");
  await expect(verdict(page)).toHaveText(/Matches/);
  await expectAccessibleEverywhere(page);
});

test("figures that separate days would explain are uncertain, and one click tries them", async ({ page }) => {
  await enter(page, "Add action");
  await expect(verdict(page)).toHaveText(/Uncertain/);
  await button(page, "Try separate ex-dates").click();
  await expect(verdict(page)).toHaveText(/Matches/);
  await expect(field(page, "Ex-date 1")).toBeFocused();

  await button(page, "Remove action 3").click();
  await button(page, "Remove action 2").click();
  await expect(field(page, "Ex-date (optional)")).toBeVisible();
  await expect(answer(page)).toHaveText(/57\.71/);
});

test("the one ex-date becomes the first of several", async ({ page }) => {
  await page.goto("./");
  await field(page, "Ex-date (optional)").fill("2024-06-10");
  await button(page, "Add a later ex-date").click();
  await expect(field(page, "Ex-date 1")).toHaveValue("2024-06-10");
  await expect(field(page, "Ex-date 2")).toHaveValue("");
});

import { answer, button, expect, expectAccessibleEverywhere, field, test } from "./site.js";

for (const route of ["ex-date", "peg", "closing-cross", "find-ex-date", "rules", "rules/peg", "ex-date/v1.broken"]) {
  test(`axe finds nothing in ${route}, and nothing overflows`, async ({ page }) => {
    await page.goto(`./#/${route}`);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    if (["ex-date", "peg"].includes(route)) {
      await button(page, "Side by side").click();
      for (const folded of await page.locator("summary").all()) await folded.click();
    }
    await expectAccessibleEverywhere(page);
  });
}

test("errors are accessible too", async ({ page }) => {
  await page.goto("./#/closing-cross");
  await field(page, "Order 1 Shares").fill("x");
  await expectAccessibleEverywhere(page);
});

test("on a phone the answer is in view from the start, and while typing", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto("./#/closing-cross");
  await expect(answer(page)).toBeInViewport({ ratio: 1 });
  await field(page, "Order 9 Shares").click();
  await expect(answer(page)).toBeInViewport({ ratio: 1 });
});

for (const [route, label, text] of [
  ["ex-date", "Ratio, new for old", "3-for-2"],
  ["peg", "Quote 1 Time", "10:30 am"],
  ["closing-cross", "Order 2 Limit", ".5"],
]) {
  test(`typing in ${route} keeps the focus as errors come and go`, async ({ page }) => {
    await page.goto(`./#/${route}`);
    await field(page, label).fill("");
    await page.keyboard.type(text, { delay: 20 });
    await expect(field(page, label)).toHaveValue(text);
    await expect(field(page, label)).toBeFocused();
  });
}

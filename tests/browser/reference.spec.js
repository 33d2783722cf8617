import { answer, expect, link, test } from "./site.js";

test("a note and a step's source lead to their entries, and Back returns to the answer", async ({ page }) => {
  await page.goto("./");
  await link(page, "Port taken as opted in").click();
  await expect(page.locator(":focus")).toContainText("port_assumed_opted_in");
  await expect(page.locator(":focus")).toBeInViewport();
  await page.goBack();
  await expect(answer(page)).toContainText("843 at $4.86");
  await page.locator(".source").first().click();
  await expect(page.locator(":focus")).toContainText("nasdaq-2013-08");
});

test("it lists every version, and the peg's percentages", async ({ page }) => {
  await page.goto("./#/rules");
  await expect(page.locator(".timeline code")).toHaveCount(12);
  await expect(
    page.getByText("Designated Percentage 28%; Defined Limit 29.5%; too close 4% (7.5% in the older version)"),
  ).toBeVisible();
});

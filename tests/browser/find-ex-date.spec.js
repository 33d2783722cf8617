import { answer, button, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

const day = (page, label) => page.locator(".calendar td", { hasText: label });

test("the finder starts from the action typed, and fills the Ex-date field in", async ({ page }) => {
  await page.goto("./");
  await button(page, "Find the ex-date").click();
  const finder = page.getByRole("group", { name: "Find the ex-date" });
  await expect(field(finder, "Record date")).toBeFocused();
  await expect(field(finder, "Ratio, new for old")).toHaveValue("2.25-for-1");
  await expect(field(finder, "Stock's price")).toHaveCount(0);
  await field(finder, "Record date").fill("6/12/2024");
  await expect(field(finder, "Payable date")).toHaveAccessibleDescription(/payable date/);
  await field(finder, "Payable date").fill("6/18/2024");
  await expect(day(page, "Holiday")).toContainText("19");
  await expect(day(page, "Ex-date")).toContainText("20");
  await expectAccessibleEverywhere(page);
  await button(finder, "Use 2024-06-20").click();
  await expect(finder).toHaveCount(0);
  await expect(field(page, "Ex-date")).toHaveValue("2024-06-20");
  await expect(field(page, "Ex-date")).toBeFocused();
});

test("it has a page and links of its own", async ({ page }) => {
  await page.goto("./#/find-ex-date");
  await expect(answer(page)).toContainText("ex-date Thursday 2025-04-17");
  await expect(link(page, "From a file")).toHaveCount(0);
  await link(page, "A bank holiday").click();
  await expect(page).toHaveURL(/#\/find-ex-date\/v1\./);
  await page.reload();
  await expect(answer(page)).toContainText("ex-date Friday 2025-10-10");
  await expect(day(page, "Record")).toContainText("Bank holiday");
  await field(page, "Payable date").fill("2027-01-04");
  await expect(page.locator(".calendar tbody")).toHaveCount(2);
});

import { answer, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

const day = (page, label) => page.locator(".calendar td", { hasText: label });

test("the finder starts from the action typed, and fills the Ex-date field in", async ({ page }) => {
  await page.goto("./");
  await field(page, "Shares").fill("400");
  await link(page, "Find the ex-date").click();
  await expect(field(page, "Ratio, new for old")).toHaveValue("2.25-for-1");
  await expect(field(page, "Stock price")).toHaveCount(0);
  await field(page, "Record date").fill("6/12/2024");
  await expect(field(page, "Payable date")).toHaveAccessibleDescription(/payable date/);
  await field(page, "Payable date").fill("6/18/2024");
  await expect(day(page, "Holiday")).toContainText("19");
  await expect(day(page, "Ex-date")).toContainText("20");
  await expectAccessibleEverywhere(page);
  await link(page, "Use 2024-06-20 for my open order").click();
  await expect(field(page, "Ex-date (optional)")).toHaveValue("2024-06-20");
  await expect(field(page, "Shares")).toHaveValue("400");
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

test("it keeps its answer while a date is typed, and takes a date with no year as the nearest", async ({ page }) => {
  await page.clock.setFixedTime(new Date("2026-12-20T12:00:00"));
  await page.goto("./#/find-ex-date");
  await field(page, "Payable date").fill("");
  await field(page, "Record date").fill("1/");
  await expect(answer(page)).toContainText("ex-date Thursday 2025-04-17");
  await expect(page.locator(".headline")).toContainText("Previous answer");
  await field(page, "Record date").fill("1/5");
  await expect(answer(page)).toContainText("ex-date Tuesday 2027-01-05");
  await expect(page.getByText("Record date taken as Tuesday 2027-01-05")).toBeVisible();
  await expect(page.locator(".headline")).not.toContainText("Previous answer");
});

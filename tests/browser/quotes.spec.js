import { answer, button, downloaded, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

test("on a phone, a bid of $208 complies at 9:40 and is warned about 9:45", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto("./#/peg");
  await link(page, "Check that it complies").click();
  await field(page, "Quote 1 Time").fill("9:40");
  await field(page, "Quote 1 Best bid").fill("231.14");
  await field(page, "Quote 1 Best offer").fill("231.18");
  await field(page, "Own quote 1 My bid").fill("208");
  await field(page, "Own quote 1 My offer").fill("232");
  await expect(answer(page)).toHaveText("Bid at $208.00 complies. Offer at $232.00 complies");
  await expect(page.locator(".headline")).toContainText(
    /10\.02% below.*\$184\.92 if new, \$181\.45 if resting.*narrows to \$209\.19/,
  );
  await field(page, "Quote 1 Time").fill("9:45");
  await expect(answer(page)).toContainText("Bid at $208.00 is too far for a new quote");
  await expectAccessibleEverywhere(page);
});

test("a day's files lead with the worst symbol, open to a chart and the calculator, and print", async ({ page }) => {
  await page.goto("./#/quotes/file");
  await button(page, "Try it with sample files").click();
  await expect(answer(page)).toHaveText("3 lapses in 2 of 3 symbols");
  // 1,200 and 124 seconds, of 23,400.
  await expect(page.locator(".symbols tbody tr")).toHaveText([/EFGH\s*94\.87%/, /ABCD\s*99\.47%/, /WXYZ\s*100\.00%/]);
  await page.locator(".symbols").getByRole("button", { name: "ABCD" }).click();
  await expect(page.locator(".chart circle")).toHaveCount(2);
  await expectAccessibleEverywhere(page);

  const file = await downloaded(page, () => button(page, "Download report").click());
  expect(file).toContain("not a finding of a violation");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report .lapsed")).toHaveText([
    /round lot.*13:05:00 to 13:25:00/s,
    /Defined Limit.*09:45:00.*11:40:00/s,
  ]);
  await expect(page.locator("button, input, select").filter({ visible: true })).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });

  await page.locator(".chart circle").first().click();
  await link(page, "Open in the calculator").click();
  await expect(answer(page)).toHaveText("Bid at $42.50 is beyond the Defined Limit");
});

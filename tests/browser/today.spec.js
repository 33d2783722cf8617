import { answer, button, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

test("the peg opens on today's rule, and an old one shows what today's would do", async ({ page }) => {
  await page.goto("./#/peg");
  await expect(answer(page)).toHaveText("Bid at $9.20 → $8.81");
  await expect(field(page, "Security")).toContainText("Tier 1");
  await page.getByText("Limit and previous close").click();
  await expect(field(page, "Offset in %")).toHaveCount(0);

  await field(page, "Rule").selectOption("June 2013");
  await expect(answer(page)).toHaveText("Bid at $9.20 → $8.80");
  await expect(field(page, "Offset in %")).toBeVisible();
  await expect(page.locator(".headline")).toContainText("Under today's rule: Bid at $9.20 → $8.81");
  await button(page, "Side by side").click();
  await expect(page.locator(".versions tr").last()).toContainText(/\$8\.81.*stay inside the Designated Percentage/);
  await button(page, "Switch to today's rule").click();
  await expect(answer(page)).toHaveText("Bid at $9.20 → $8.81");
});

test("the closing price climbs down its ladder, and the old cross is a click away", async ({ page }) => {
  await page.goto("./#/closing-price");
  const used = page.locator(".ladder [aria-current]");
  await expect(used).toHaveText(/VWAP.*\$25\.03/);
  await expect(page.locator(".ladder li").first()).toContainText("after 15:00:00");
  await expect(page.locator(".average .total")).toHaveText(/3,000\$75,102\.00/);
  await expect(page.locator(".chart circle")).toHaveCount(4);
  await expectAccessibleEverywhere(page);

  await field(page, "Trade 1 Time").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      "text/plain",
      "Time\tPrice\tSize\tCond\n15:56\t20\t300\t@\n15:57\t99\t5\tI\n16:00:01\t21\t100\t6",
    );
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(used).toContainText("$20.25");
  await field(page, "Decided at").fill("3:00 pm");
  await expect(used).toHaveText(/alternate.*\$25\.04/);

  await link(page, "From a file").click();
  await button(page, "Try it with sample files").click();
  await expect(answer(page)).toHaveText("3 symbols: 1 vwap, 1 last sale, 1 prior close");
  await link(page, "See the 2013 cross").click();
  await expect(link(page, "See today's closing price")).toBeVisible();
});

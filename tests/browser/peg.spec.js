import { answer, button, expect, field, link, test, openOldPeg } from "./site.js";

test.beforeEach(({ page }) => openOldPeg(page));

test("the filing's bid goes from 9.20 to 8.80, and each event has its steps", async ({ page }) => {
  await expect(answer(page)).toHaveText("Bid at $9.20 → $8.80");
  await expect(page.getByText("9.57 × (1 − 8%) = 8.8044 → 8.80")).toBeVisible();
  await button(page, "11:00:00").click();
  await expect(page.getByText("10.00 × (1 − 8%) = 9.20")).toBeVisible();
  await page.locator(".chart circle").last().click();
  await expect(page.getByRole("heading", { name: "Steps at 11:05:00" })).toBeVisible();
});

test("one quote gives the price and both next references, and rows walk the market on", async ({ page }) => {
  await button(page, "Remove quote 2").click();
  await expect(page.locator(".figures dd")).toHaveText(["$9.20", "$9.57", "$10.17"]);
  await button(page, "Add quote").click();
  await expect(field(page, "Quote 2 Best bid")).toBeFocused();
  await field(page, "Quote 2 Best bid").fill("10.17");
  await expect(answer(page)).toHaveText("Bid at $9.20 → $9.36");
  await field(page, "Quote 2 Time").fill("10:59 am");
  await expect(field(page, "Quote 2 Time")).toHaveAccessibleDescription(/before the quote above/);
});

test("a resting order is held or moved by one quote", async ({ page }) => {
  await link(page, "Already resting").click();
  await expect(answer(page)).toHaveText("Bid holds at $9.20");
  await field(page, "Already resting at").fill("8.90");
  await expect(answer(page)).toHaveText("Bid at $8.90 → $9.11");
});

test("the clock's own event is listed", async ({ page }) => {
  await link(page, "9:45 moves it").click();
  await expect(page.getByRole("row", { name: /09:45:00/ })).toContainText("by the clock");
});

test("side by side shows every version and reading", async ({ page }) => {
  await link(page, "Before May 2013").click();
  await button(page, "Side by side").click();
  await expect(page.locator(".versions [data-label=Price]")).toHaveText([
    "$5.57",
    "$5.57",
    "$7.20 (differs)",
    "$5.57",
    "$7.20 (differs)",
  ]);
  await expect(page.locator(".versions tbody tr").nth(2)).toContainText("7.20 × (1 + 4%) = 7.488 → 7.49");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 740 } });

  test("the headline says how far a resting price is from the reference", async ({ page }) => {
    await button(page, "Remove quote 2").click();
    const resting = page.locator(".headline .resting");
    await field(page, "Already resting at").fill("9.00");
    await expect(resting).toHaveText(
      "The bid at $9.00 is 10% from the reference of $10.00: outside the Defined Limit of 9.5%.",
    );
    await field(page, "Already resting at").fill("9.90");
    await expect(resting).toHaveText(
      "The bid at $9.90 is 1% from the reference of $10.00: inside the Defined Limit of 9.5%.",
    );
  });

  test("under Both, a resting price stays with its own side", async ({ page }) => {
    await button(page, "Remove quote 2").click();
    await field(page, "Already resting at").fill("9.00");
    await field(page, "Side").selectOption("Both");
    await expect(answer(page)).toHaveText("Bid at $9.00 → $9.20 Offer placed at $10.81");
    await field(page, "Offer resting at").fill("high");
    await expect(answer(page)).toHaveText("No answer: 1 input to fix");
    await expect(field(page, "Offer resting at")).toHaveAccessibleDescription(/high/);
    await field(page, "Offer resting at").fill("10.80");
    await field(page, "Side").selectOption("Offer");
    await expect(field(page, "Already resting at")).toHaveValue("10.80");
  });

  test("a crossed quote is flagged once for both sides", async ({ page }) => {
    await field(page, "Side").selectOption("Both");
    await field(page, "Quote 1 Best offer").fill("9.99");
    await expect(page.locator(".headline")).toContainText("Crossed quote");
    await expect(page.locator(".notes").getByText("A quote is crossed")).toHaveCount(1);
  });
});

import { button, expect, expectAccessibleEverywhere, field, link, test, openOldPeg } from "./site.js";

const announced = (page) => page.locator(".headline [aria-atomic]");
const marked = (page) => page.locator(".steps > li", { has: page.locator(".parting") });

test("an order is checked: the verdict, the cause and the step, all kept in its link", async ({ page }) => {
  await page.goto("./");
  await page.getByText("Check your broker's figures").click();
  await expect(announced(page)).toBeEmpty();
  await expect(field(page, "Stop now")).toHaveCount(0);
  await field(page, "Shares now").fill("843");
  await field(page, "Price now").fill("4.86");
  await expect(announced(page)).toContainText("Matches the rule");
  await expect(marked(page)).toHaveCount(0);
  await field(page, "Price now").fill("4.87");
  await expect(announced(page)).toContainText("Differs from the rule");
  await expect(page.locator(".causes")).toContainText(/nearest/i);
  await expect(marked(page)).toContainText("4.866666… → 4.86");
  await expectAccessibleEverywhere(page);
  await page.reload();
  await expect(field(page, "Price now")).toHaveValue("4.87");
  await expect(announced(page)).toContainText("Differs from the rule");
});

test("Canceled takes the figures away, and a broker's cancel is only uncertain", async ({ page }) => {
  await page.goto("./");
  await link(page, "Is it right?").click();
  await field(page, "Status now").selectOption("Canceled");
  await expect(field(page, "Price now")).toHaveCount(0);
  await expect(announced(page)).toContainText("Uncertain");
  await expect(page.locator(".causes")).toContainText("Why it may be right");
  await expectAccessibleEverywhere(page);
  await field(page, "Status now").selectOption("Not given");
  await expect(field(page, "Price now")).toHaveValue("66.67");
  await expect(announced(page)).toContainText("Differs");
});

test("a peg's check opens the event at which its price was set", async ({ page }) => {
  await openOldPeg(page);
  await field(page, "Quote 1 Best bid").fill("20.03");
  await field(page, "Quote 1 Best offer").fill("20.05");
  await field(page, "Quote 2 Best bid").fill("20.04");
  await field(page, "Quote 2 Best offer").fill("20.05");
  await page.getByText("Check your broker's figures").click();
  await field(page, "Price now").fill("18.42");
  await expect(announced(page)).toContainText("Uncertain");
  await expect(button(page, "11:00:00")).toHaveAttribute("aria-pressed", "true");
  await expect(marked(page)).toContainText("18.4276");
});

test("a sell limit that a split leaves alone is warned of in the headline", async ({ page }) => {
  await page.goto("./");
  await field(page, "Where is the order held?").selectOption("finra");
  await expect(announced(page)).toBeEmpty();
  await field(page, "Side").selectOption("sell");
  await expect(announced(page)).toContainText(/Pre-split price.*notify the customer/);
});

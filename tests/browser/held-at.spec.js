import { answer, button, expect, expectAccessible, field, link, test, openOldSplit } from "./site.js";

test.use({ viewport: { width: 375, height: 667 } });

const KEY = "roundlot.held_at";
const NASDAQ_EXAMPLE = "Buy 375 at $10.95 → 843 at $4.86";
const heldAt = (page) => field(page, "Where is the order held?");
const bookHeldAt = (page) => field(page, "Where are the orders held?");
const ended = (page) => page.locator(".headline .ended");
const atBroker = (page) => page.locator(".headline .at-broker");
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const linked = (page) => Buffer.from(page.url().split("/v1.")[1].split(".")[0], "base64url").toString();

async function revisit(page, address = "./") {
  await page.goto("about:blank");
  await page.goto(address);
}

test("a first visit says what the site does, and opens at a broker", async ({ page }) => {
  await page.goto("./");
  await expect(answer(page)).toHaveText(NASDAQ_EXAMPLE);
  await expect(ended(page)).toHaveCount(0);
  await expect(heldAt(page)).toHaveValue("finra");
  for (const part of [".brand span", ".tagline"]) await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".headline")).not.toContainText("Superseded rule");
  await expect(atBroker(page)).toHaveCount(0);
  await expect(heldAt(page).locator("option")).toHaveText([
    "At a broker: FINRA 5330, in force",
    "On Nasdaq's book, 2013–2026",
    "On PSX's book, 2013–2025",
  ]);
  await expect(heldAt(page)).toBeInViewport({ ratio: 1 });
  await expect(field(page, "Order type")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Tab");
  await expect(link(page, "Skip to the form")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(heldAt(page)).toBeFocused();

  // An example is no choice of rule, so it is not carried to the file view.
  await link(page, "2.25-for-1 split").click();
  await expect(ended(page)).toHaveText("Ended rule: Nasdaq 4761, 2013–2026");
  await link(page, "From a file").click();
  await expect(bookHeldAt(page)).toHaveValue("finra");
  expect(await stored(page)).toBeNull();
});

test("a sell stop of 90 at $1,203.50 through a 10-for-1 split is 900 at $120.35", async ({ page }) => {
  await openOldSplit(page);
  await field(page, "Side").selectOption("sell");
  await field(page, "Shares").fill("90");
  await expect(answer(page)).toContainText("canceled");
  await expect(ended(page)).toBeInViewport({ ratio: 1 });
  await expect(atBroker(page)).toBeInViewport({ ratio: 1 });
  await field(page, "Order type").selectOption("Stop");
  await expect(answer(page)).toHaveText("A stop order is held at a broker");
  await expect(field(page, "Limit price")).toHaveCount(0);
  await field(page, "Stop price").fill("$1,203.50");
  await field(page, "Ratio, new for old").fill("10-for-1");
  await expect(atBroker(page)).toContainText("At a broker today: 900 at $120.35 stop");
  await expect(atBroker(page)).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await button(page, "Switch to the broker's rule").click();
  await expect(answer(page)).toHaveText(/^Sell 90 at \$1,?203\.50 stop → 900 at \$120\.35 stop$/);
  await expect(answer(page)).toBeInViewport({ ratio: 1 });
  await expect(ended(page)).toHaveCount(0);
  await expect(heldAt(page)).toBeFocused();
});

test("250 at $41.37 through a $0.2625 dividend is 250 at $41.10 under either rule", async ({ page }) => {
  await openOldSplit(page);
  await field(page, "Shares").fill("250");
  await field(page, "Limit price").fill("41.37");
  await field(page, "Action").selectOption("cash_dividend");
  await expect(answer(page)).toContainText("Enter ");
  await field(page, "Amount per share").fill("$0.2625");
  // The dividend rounds up to 27 cents.
  await expect(answer(page)).toHaveText("Buy 250 at $41.37 → 250 at $41.10");
  await expect(ended(page)).toBeInViewport({ ratio: 1 });
  await expect(atBroker(page)).toHaveCount(0);
  await heldAt(page).selectOption("finra");
  await expect(ended(page)).toHaveCount(0);
  await expect(answer(page)).toHaveText("Buy 250 at $41.37 → 250 at $41.10");
});

test("a book of 12 orders with a typed split says how many would differ at a broker", async ({ page }) => {
  // Nasdaq cancels the three odd lots and adjusts the two sell limits. A broker does neither.
  const orders = [...Array(7).fill("buy,200"), ...Array(3).fill("buy,50"), ...Array(2).fill("sell,200")];
  const book = ["id,symbol,side,size,price", ...orders.map((order, index) => `o${index},ABCD,${order},40.00`)];
  await page.goto("./");
  await link(page, "From a file").click();
  await expect(bookHeldAt(page)).toBeInViewport({ ratio: 1 });
  await bookHeldAt(page).selectOption("nasdaq");
  const file = { name: "book.csv", mimeType: "text/csv", buffer: Buffer.from(book.join("\n")) };
  await page.getByLabel("Open orders: choose a file").setInputFiles(file);
  await button(page, "Split").click();
  await field(page, "Ratio, new for old").fill("2-for-1");
  await expect(answer(page)).toHaveText("12 orders: 9 adjusted, 3 canceled");
  await expect(ended(page)).toContainText("Ended rule");
  await expect(atBroker(page)).toContainText("5 orders would differ");
  await expect(atBroker(page)).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await button(page, "Switch to the broker's rule").click();
  await expect(answer(page)).toContainText("12 orders: 10 adjusted, 2 unchanged");
  await expect(ended(page)).toHaveCount(0);
  await expect(atBroker(page)).toHaveCount(0);
  await link(page, "Type it in").click();
  await expect(heldAt(page)).toHaveValue("finra");
});

test("the choice is remembered, and a link wins over it without replacing it", async ({ page }) => {
  await openOldSplit(page);
  await expect(page).toHaveURL(/v1\./);
  const nasdaqLink = page.url();
  await heldAt(page).selectOption("finra");
  await expect.poll(() => stored(page)).toBe('"v1.finra"');

  await revisit(page, nasdaqLink);
  await expect(heldAt(page)).toHaveValue("nasdaq");
  await field(page, "Shares").fill("400");
  await expect(answer(page)).toContainText("900 at $4.86");

  await revisit(page);
  await expect(heldAt(page)).toHaveValue("finra");
  await expect(answer(page)).toHaveText(NASDAQ_EXAMPLE);
  await link(page, "From a file").click();
  await expect(bookHeldAt(page)).toHaveValue("finra");
  await link(page, "Type it in").click();
  await heldAt(page).selectOption("psx");
  await link(page, "From a file").click();
  await expect(bookHeldAt(page)).toHaveValue("psx");
});

test("the embedded view neither reads nor writes the choice", async ({ page }) => {
  await openOldSplit(page);
  await expect(page).toHaveURL(/v1\./);
  const { hash } = new URL(page.url());
  await heldAt(page).selectOption("finra");
  await revisit(page, `./embed.html${hash}`);
  await expect(heldAt(page)).toHaveValue("nasdaq");
  await heldAt(page).selectOption("psx");
  await expect(ended(page)).toContainText("PSX");
  expect(await stored(page)).toBe('"v1.finra"');
});

test("damaged or blocked storage is a first visit", async ({ page }) => {
  await page.goto("./");
  for (const damaged of ["{", '"v2.finra"', '"v1.nyse"', "7"]) {
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, damaged]);
    await revisit(page);
    await expect(answer(page)).toHaveText(NASDAQ_EXAMPLE);
  }
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  });
  await revisit(page);
  await heldAt(page).selectOption("psx");
  await expect(ended(page)).toContainText("PSX 3311");
});

test("changing a type keeps what was typed, and keeps it out of the link", async ({ page }) => {
  await page.goto("./");
  await heldAt(page).selectOption("finra");
  await field(page, "Order type").selectOption("Stop limit");
  await expect(answer(page)).toHaveText("Enter the stop price, such as 10.95.");
  await field(page, "Stop price").fill("11.25");
  await field(page, "Order type").selectOption("Stop");
  await field(page, "Action").selectOption("stock_dividend");
  await expect(field(page, "Extra shares")).toHaveValue("");
  await expect.poll(() => linked(page)).toContain("stock_dividend");
  expect(linked(page)).not.toMatch(/10\.95|2\.25/);
  await field(page, "Action").selectOption("split");
  await expect(field(page, "Ratio, new for old")).toHaveValue("2.25-for-1");
  await field(page, "Order type").selectOption("Limit");
  await expect(answer(page)).toHaveText(NASDAQ_EXAMPLE);
  await field(page, "Order type").selectOption("Stop");
  await expect(field(page, "Stop price")).toHaveValue("11.25");

  await page.goto("./#/closing-cross");
  await field(page, "Order 1 Type").selectOption("loc");
  await field(page, "Order 1 Limit").fill("77.77");
  await field(page, "Order 1 Type").selectOption("moc");
  await expect(field(page, "Order 1 Limit")).toHaveValue("");
  await expect.poll(() => linked(page)).not.toContain("77.77");
  await field(page, "Order 1 Type").selectOption("loc");
  await expect(field(page, "Order 1 Limit")).toHaveValue("77.77");
});

test("an untouched empty box is a prompt, and an emptied one is an error", async ({ page }) => {
  const red = page.locator(".headline.invalid, .problem, [aria-invalid]");
  await page.goto("./");
  await button(page, "Add action").click();
  await expect(field(page, "Amount per share")).toHaveAccessibleDescription(/^Enter /);
  await expect(red).toHaveCount(0);
  await field(page, "Amount per share").fill("1");
  await field(page, "Amount per share").fill("");
  await expect(field(page, "Amount per share")).toHaveAttribute("aria-invalid", "true");

  await page.goto("./#/closing-cross");
  await button(page, "Add trade").click();
  await expect(answer(page)).toContainText("Enter ");
  await expect(red).toHaveCount(0);
});

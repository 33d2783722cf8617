import { PDFDocument } from "pdf-lib";
import { answer, button, copied, expect, field, link, test, openOldSplit } from "./site.js";

test("the address holds the inputs: a link, reload, Back and Forward all work", async ({ page, context }) => {
  await openOldSplit(page);
  await field(page, "Side").selectOption("sell");
  await field(page, "Shares").fill("");
  await field(page, "Shares").pressSequentially("400");
  await expect(answer(page)).toHaveText("Sell 400 at $10.95 → 900 at $4.87");

  const address = await copied(page, "Copy link");
  await expect(page).toHaveURL(address);
  expect(JSON.parse(Buffer.from(address.split("/v1.")[1].split(".")[0], "base64url")).version).toBe("nasdaq-2015-01");
  const other = await context.newPage();
  await other.goto(address);
  await expect(answer(other)).toHaveText("Sell 400 at $10.95 → 900 at $4.87");

  await page.reload();
  await expect(answer(page)).toContainText("Sell 400");
  await page.goBack();
  await expect(answer(page)).toContainText("Sell 375");
  await page.goBack();
  await expect(field(page, "Side")).toHaveValue("buy");
  await page.goForward();
  await expect(field(page, "Side")).toHaveValue("sell");
});

test("each calculator keeps its inputs while another is open", async ({ page }) => {
  await page.goto("./");
  await field(page, "Shares").fill("400");
  await link(page, "Market making").click();
  await expect(answer(page)).toContainText("Bid");
  await link(page, "Open orders").click();
  await expect(answer(page)).toContainText("Buy 400");
});

test("a damaged link says so and shows no answer", async ({ page }) => {
  await page.goto("./");
  await expect(page).toHaveURL(/v1\./);
  const whole = page.url();
  for (const [address, words] of [
    [whole.slice(0, -20), /damaged/],
    [whole.replace("/v1.", "/v9."), /newer/],
    ["./#nowhere", /damaged/],
  ]) {
    await page.goto(address);
    await expect(page.getByRole("alert")).toHaveText(words);
    await expect(answer(page)).toHaveCount(0);
  }
});

test("the result copies as text with its inputs, and as JSON", async ({ page }) => {
  await openOldSplit(page);
  expect(await copied(page, "Copy text")).toMatch(
    /^Buy 375 at \$10.95 → 843 at \$4.86\n.*SR-NASDAQ-2013-096.*ratio 2.25-for-1/s,
  );
  expect(JSON.parse(await copied(page, "Copy JSON"))).toMatchObject({ kind: "ex_date", size: 843, price: "4.86" });
});

test("without a clipboard the text is shown to copy by hand", async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await page.goto("./");
  await button(page, "Copy text").click();
  await expect(field(page, "Text to copy")).toHaveValue(/843 at \$4.86/);
});

for (const [route, input] of [
  ["ex-date", "ratio 2.25-for-1"],
  ["peg", "best bid 9.57"],
  ["closing-cross", "id s5"],
]) {
  test(`${route} prints on one page with its inputs, version and sources`, async ({ page }) => {
    await page.goto(`./#/${route}`);
    await page.emulateMedia({ media: "print" });
    for (const text of [input, /Rule \d+.*, \w+ 20\d\d/, /SR-NASDAQ-2013|Equity 4|Regulatory Notice/])
      await expect(page.getByText(text).first()).toBeVisible();
    await expect(button(page, "Print")).toBeHidden();
    expect((await PDFDocument.load(await page.pdf({ format: "Letter" }))).getPageCount()).toBe(1);
  });
}

test("the loader and the page agree on an address typed without its slash", async ({ page }) => {
  await page.goto("./#peg/file");
  await expect(button(page, "Try it with sample files")).toBeVisible();
});

test("Back returns to the last keystroke, however soon another input follows", async ({ page }) => {
  await page.goto("./");
  await field(page, "Shares").fill("40");
  await page.evaluate(
    async ([shares, side]) => {
      shares.value = "400";
      shares.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
      side.value = "sell";
      side.dispatchEvent(new Event("change", { bubbles: true }));
    },
    [await field(page, "Shares").elementHandle(), await field(page, "Side").elementHandle()],
  );
  await expect(answer(page)).toContainText("Sell 400 ");
  await page.goBack();
  await expect(answer(page)).toContainText("Buy 400 ");
});

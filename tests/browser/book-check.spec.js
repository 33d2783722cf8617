import { answer, button, downloaded, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

const LATER = "Book on the ex-date";
const pick = (page, slot, name, text) =>
  page.getByLabel(`${slot}: choose a file`).setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const groups = (page) => page.locator(".details .exceptions");
const rows = (page) => page.locator(".results tbody tr");
const report = (page) => page.locator(".report");
const book = (lines) => `id,symbol,side,size,price\n${lines.join("\n")}\n`;

// A 3-for-2 split at a broker: 200 at $100 becomes 300 at $66.66, and a sell limit is left alone.
async function open(page, before, after) {
  await page.goto("./#/ex-date/file");
  await page.getByRole("combobox", { name: "Where are the orders held?" }).selectOption("finra");
  await pick(page, "Open orders", "monday.csv", book(before));
  if (after) await pick(page, LATER, "<i>tuesday.csv", book(after));
  await pick(page, "Corporate actions", "splits.csv", "symbol,ex_date,ratio\nABCD,2025-03-03,3-for-2\n");
}
const buy = (id) => `${id},ABCD,buy,200,100`;
const SELL = "S1,ABCD,sell,100,120";
const BEFORE = [...["GONE", "ODD", "<b>=1</b>", "RIGHT"].map(buy), SELL, "BAD,ABCD,buy,lots,100"];
const AFTER = [buy("NEW"), SELL, "RIGHT,ABCD,buy,300,66.66", "<b>=1</b>,ABCD,buy,300,66.67", "ODD,ABCD,buy,300,61"];
const COUNTS = "5 orders checked: 2 differ, 1 uncertain, 2 match; 1 row could not be read";
const EXCEPTIONS = [
  /Differs.*<b>=1<\/b>.*300 at \$66\.66.*300 at \$66\.67/,
  /No known slip.*ODD.*300 at \$66\.66.*300 at \$61\.00/,
  /Uncertain.*not a finding of error.*GONE.*may have filled/,
  /could not be read.*BAD.*monday\.csv, line 7, column size/,
];

async function expectWholeReport(page) {
  await expect(report(page)).toBeVisible();
  await expect(report(page).locator(".exceptions")).toHaveText(EXCEPTIONS);
  for (const text of [
    COUNTS,
    "monday.csv",
    "<i>tuesday.csv",
    "splits.csv",
    "2025-03-03",
    "FINRA Rule 5330, April 2010",
    "Caution:",
  ]) {
    await expect(report(page)).toContainText(text);
  }
  await expect(report(page).locator(".names")).toHaveText(["S1 (ABCD)", "NEW (ABCD)"]);
  await expect(page.locator("button, input, select").filter({ visible: true })).toHaveCount(0);
}

test("a checked book leads with its exceptions, and each opens in the calculator", async ({ page }) => {
  await open(page, BEFORE, AFTER);
  await expect(answer(page)).toHaveText(COUNTS);
  await expect(groups(page)).toHaveText(EXCEPTIONS);
  await expect(page.locator(".details .names")).toHaveText(["S1 (ABCD)", "NEW (ABCD)"]);
  await expect(report(page)).toBeHidden();
  await expectAccessibleEverywhere(page);

  await button(page, "differs 2").click();
  await expect(rows(page)).toHaveCount(2);
  await button(page, "ODD").click();
  await expect(page.locator(".opened")).toContainText("$61.00");
  await page.keyboard.press("Escape");

  await link(page, "<b>=1</b>: open in the calculator").click();
  await expect(field(page, "Shares").first()).toHaveValue("200");
  await expect(page.locator(".headline").filter({ visible: true })).toContainText(/differs/i);
});

test("the exception report prints, and downloads as one file", async ({ page }) => {
  await open(page, BEFORE, AFTER);
  await page.evaluate(() => (window.print = () => (document.title = "printed")));
  await button(page, "Print report").click();
  await expect(page).toHaveTitle("printed");
  const file = await downloaded(page, () => button(page, "Download report").click());
  await page.emulateMedia({ media: "print" });
  await expectWholeReport(page);

  expect(file).not.toMatch(/<script|<link|src=|href=|@import|url\(/);
  const saved = await page.context().newPage();
  await saved.setContent(file);
  await expectWholeReport(saved);
});

test("a long group shows its first orders, and a capped report says so", async ({ page }) => {
  const unadjusted = Array.from({ length: 5010 }, (_, index) => buy(`N${index}`));
  await open(page, [buy("GONE"), ...unadjusted], unadjusted);
  await expect(groups(page).first().locator("tbody tr")).toHaveCount(5);
  await button(page, "List all 5,010 in the table").click();
  await expect(page.getByRole("heading", { name: "All orders" })).toBeFocused();
  await expect(page.getByText("Rows 1 to 50 of 5,010")).toBeVisible();
  await expect(report(page)).toContainText("lists 5,001 of the 5,011 exceptions. The results file");
});

test("customers to tell are listed without a later book", async ({ page }) => {
  await open(page, [buy("A1"), SELL]);
  await expect(page.locator(".order-list")).toHaveText(/Customers to tell: 1.*S1 \(ABCD\)/);
  await expect(button(page, "Print report")).toHaveCount(0);
});

test("a later book's id column can be chosen, with a typed action", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await page.getByRole("combobox", { name: "Where are the orders held?" }).selectOption("finra");
  await pick(page, "Open orders", "book.csv", book([buy("A1")]));
  await pick(page, LATER, "book.csv", "Mine,symbol,side,size,price\nA1,ABCD,buy,300,66.66\n");
  await page.locator(".typed .kinds").getByRole("button", { name: /split/i }).click();
  await page.keyboard.type("3-for-2");
  await expect(answer(page)).toContainText("book.csv (2) has no column of order ids");
  await page.getByRole("combobox", { name: "Column for the order's id" }).selectOption("Mine");
  await button(page, "Use this").click();
  await expect(answer(page)).toHaveText("1 order checked: 0 differ, 0 uncertain, 1 matches");
  await expect(report(page)).toContainText("split 3-for-2");
});

test("the sample book has exceptions to show", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await button(page, "Check a sample book").click();
  await expect(answer(page)).toHaveText("8 orders checked: 3 differ, 1 uncertain, 4 match");
});

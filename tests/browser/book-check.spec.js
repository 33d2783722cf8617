import { createHash } from "node:crypto";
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
  /Cause unknown.*ODD.*300 at \$66\.66.*300 at \$61\.00/,
  /Uncertain.*not a finding of error.*GONE.*may have filled/,
  /could not be read.*BAD.*monday\.csv, line 7, column size/,
];

async function expectWholeReport(page) {
  await expect(report(page)).toBeVisible();
  await expect(report(page).locator(".exceptions")).toHaveText(EXCEPTIONS.map((it) => new RegExp(it, "s")));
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
  await expect(report(page)).toContainText(/Customers to notify: 1.*S1 \(ABCD\).*later book: 1.*NEW \(ABCD\)/s);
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
  await expect(report(page)).toContainText("10 more are in the results file");
});

test("customers to notify are listed without a later book", async ({ page }) => {
  await open(page, [buy("A1"), SELL]);
  await expect(page.locator(".order-list")).toHaveText(/Customers to notify: 1.*S1 \(ABCD\)/);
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
  await expect(report(page)).toContainText("ABCD: 3-for-2 split");
});

test("the sample book has exceptions to show", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await button(page, "Check a sample book").click();
  await expect(answer(page)).toHaveText("8 orders checked: 3 differ, 1 uncertain, 4 match");
});

test("from a first visit to a printed report, five planted errors are found and no others", async ({ page }) => {
  const orders = [
    // Each order, and what the broker made of it. ABCD splits 3-for-2, WXYZ pays $0.381, and RVRS splits 1-for-10.
    ["OK1", "ABCD,buy,200,100,", "ABCD,buy,300,66.66,"],
    ["OK2", "ABCD,buy,75,30,", "ABCD,buy,112,20,"],
    ["OK3", "ABCD,sell,100,,90", "ABCD,sell,150,,60"],
    ["OK4", "ABCD,sell,100,120,", "ABCD,sell,100,120,"],
    ["OK5", "WXYZ,buy,100,50,", "WXYZ,buy,100,49.61,"],
    ["OK6", "QUIE,buy,100,5,", "QUIE,buy,100,5,"],
    ["BAD1", "ABCD,buy,200,100,", "ABCD,buy,300,66.67,"],
    ["BAD2", "ABCD,buy,200,90,", "ABCD,buy,200,60,"],
    ["BAD3", "WXYZ,sell,100,,48", "WXYZ,sell,100,,48"],
    ["BAD4", "WXYZ,sell,100,55,", "WXYZ,sell,100,54.61,"],
    ["BAD5", "RVRS,buy,1000,0.45,", "RVRS,buy,1000,0.45,"],
  ];
  const [before, after] = [1, 2].map((day) =>
    ["id,symbol,side,size,price,stop_price", ...orders.map((it) => `${it[0]},${it[day]}`)].join("\n"),
  );
  const actions =
    "symbol,ex_date,amount,ratio\nABCD,2026-06-12,,3-for-2\nWXYZ,2026-06-12,0.381,\nRVRS,2026-06-12,,1-for-10\n";
  await page.goto("./");
  await link(page, "From a file").click();
  await pick(page, "Open orders", "thursday.csv", before);
  await pick(page, "Corporate actions", "actions.csv", actions);
  await pick(page, LATER, "friday.csv", after);
  await expect(answer(page)).toHaveText("10 orders checked: 5 differ, 0 uncertain, 5 match");
  await expect(rows(page).locator(".failed").first()).toHaveText("differs");
  await expect(page.locator(".results thead th").nth(1)).toHaveText("check");

  await page.emulateMedia({ media: "print" });
  const listed = await report(page).locator(".exceptions tbody td:first-child").allTextContents();
  expect(listed.map((cell) => cell.split(" ")[0]).sort()).toEqual(["BAD1", "BAD2", "BAD3", "BAD4", "BAD5"]);
  for (const text of [
    ...[before, actions, after].map((file) => `SHA-256 ${createHash("sha256").update(file).digest("hex")}`),
    /\d\d:\d\d:\d\d UTC, with Roundlot \d/,
    /Corporate actions\s*ABCD: 3-for-2 split.*RVRS: 1-for-10 reverse split.*Exceptions/s,
    "100.00 × 2 ÷ 3 = 66.666666… → 66.66",
    "1 with no action: OK6 (QUIE)",
    "Reviewed by",
  ]) {
    await expect(report(page)).toContainText(text);
  }
  expect((await page.locator("body").innerText()).trim()).toBe((await report(page).innerText()).trim());
});

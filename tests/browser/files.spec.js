import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { answer, button, downloaded, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

const SAMPLES = "crates/formats/samples";
const pick = (page, slot, name, text) =>
  page.getByLabel(`${slot}: choose a file`).setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const rows = (page) => page.locator(".results tbody tr");

test("nothing for files loads until it is needed", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  await page.goto("./");
  await expect(answer(page)).toContainText("843");
  expect(loaded.filter((url) => /files|worker/.test(url))).toEqual([]);
  await link(page, "From a file").click();
  await expect(answer(page)).toContainText("open orders");
  expect(loaded.filter((url) => /worker/.test(url))).toEqual([]);
});

test("a book: filter, open a row's steps, and download what the command line gives", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  expect(await downloaded(page, () => button(page, "Open orders: sample file").click())).toBe(
    fs.readFileSync(`${SAMPLES}/orders.csv`, "utf8"),
  );
  await button(page, "Try it with sample files").click();
  await expect(answer(page)).toHaveText("9 orders: 4 adjusted, 2 cancelled, 2 unchanged, 1 expired on 2025-03-14");
  await expectAccessibleEverywhere(page);
  const native = execFileSync(
    "target/release/roundlot",
    ["ex-date", "--orders", `${SAMPLES}/orders.csv`, "--actions", `${SAMPLES}/actions.csv`],
    { stdio: "pipe" },
  );
  expect(await downloaded(page, () => button(page, "Download results").click())).toBe(native.toString());

  await button(page, "cancelled 2").click();
  await expect(rows(page)).toHaveCount(2);
  await button(page, "A3").click();
  await expect(page.locator(".opened")).toContainText("A size of 80 is under one round lot");
  await page.keyboard.press("Escape");
  await expect(button(page, "A3")).toBeFocused();
  await button(page, "A3").click();
  await link(page, "Open in the calculator").click();
  await expect(field(page, "Shares")).toHaveValue("80");
  await page.goBack();
  await expect(rows(page)).toHaveCount(2);
});

test("a question is answered with one click, and a column can be changed", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await pick(
    page,
    "Open orders",
    "book.csv",
    "id,Ticker,Side,Qty,Lots,Price\n<img src=x>,ABCD,buy,200,300,10\n=1+1,ABCD,buy,<b>,1,10\n",
  );
  await pick(page, "Corporate actions", "splits.csv", "symbol,ratio\nABCD,1/2\n");
  await expect(answer(page)).toContainText("“1/2” could give new shares or old shares first");
  await page.getByRole("button", { name: /Old shares first/ }).click();
  await expect(rows(page)).toContainText([/<img src=x>.*200\s*400/, /line 3, column Qty: “<b>”/]);
  await expect(page.getByText("Qty → size")).toBeVisible();

  await page.locator("summary", { hasText: "book.csv" }).click();
  await page.getByRole("combobox", { name: "size", exact: true }).selectOption("Lots");
  await expect(rows(page).first()).toContainText(/300\s*600/);
  expect(await downloaded(page, () => button(page, "Download results").click())).toContain("\n'=1+1,");

  await button(page, "Remove splits.csv").click();
  await pick(page, "Corporate actions", "other.csv", "symbol,ratio\nABCD,2/1\n");
  await expect(answer(page)).toContainText("could give new shares or old shares first");
});

test("a column chosen by answering a question shows in its select", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await pick(page, "Open orders", "book.csv", "symbol,side,size,price\nABCD,buy,300,21\n");
  await pick(page, "Corporate actions", "march.csv", "symbol,XD,amount\nABCD,2024-03-04,1\n");
  await button(page, "date: XD").click();
  await expect(answer(page)).toContainText("on 2024-03-04");
  await expect(
    page.getByRole("group", { name: "Columns in march.csv" }).getByRole("combobox", { name: "ex-date" }),
  ).toHaveValue("#2");
});

test("a tape can be dropped on the calculator, and its chart opens an event", async ({ page }) => {
  await page.goto("./#/peg");
  await expect(answer(page)).toContainText("8.80");
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], "tape.csv"));
      return data;
    },
    fs.readFileSync(`${SAMPLES}/tape.csv`, "utf8"),
  );
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await expect(answer(page)).toContainText("quote tape");
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(answer(page)).toHaveText("13 quotes: Bid at $8.00 → $9.17 after 4 reprices");
  await page.locator(".chart circle").nth(1).click();
  await expect(page.locator(".opened")).toContainText("the clock has changed the percentages");
  await expectAccessibleEverywhere(page);
});

test("a closing book can be pasted from a spreadsheet, and gives the DROP file", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#/closing-cross/file");
  for (const [slot, file] of [
    ["Closing book", "book.csv"],
    ["Trades", "trades.csv"],
  ]) {
    await page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      fs.readFileSync(`${SAMPLES}/${file}`, "utf8").replaceAll(",", "\t"),
    );
    await field(page, `${slot}: paste cells`).press("ControlOrMeta+v");
  }
  await expect(answer(page)).toContainText("2 securities: 800 shares paired");
  await button(page, "b2").click();
  await expect(page.locator(".opened")).toContainText("Filled 400 of 500");
  const lines = (await downloaded(page, () => button(page, "Download DROP file").click())).split("\r\n");
  expect(lines.map((line) => line.length)).toEqual([...Array(8).fill(110), 0]);
});

test("100,000 rows show a page at a time, and a run can be cancelled", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  const book = Array.from(
    { length: 100_000 },
    (_, index) => `o${index},ABCD,buy,${index % 1000 === 0 ? 99 : 200},10\n`,
  );
  await pick(page, "Open orders", "book.csv", `id,symbol,side,size,price\n${book.join("")}`);

  // Held up at its download, so that the run is still going when Cancel is pressed.
  await page.context().route(/worker.*wasm/, () => {});
  await pick(page, "Corporate actions", "splits.csv", "symbol,ratio\nABCD,2:1\n");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(answer(page)).toHaveText("Cancelled");
  await expect.poll(() => page.workers().length).toBe(0);
  await page.context().unrouteAll();

  await button(page, "Run again").click();
  await expect(answer(page)).toHaveText("100,000 orders: 100 cancelled, 99,900 adjusted");
  await expect(rows(page)).toHaveCount(50);
  await button(page, "Last").click();
  await expect(rows(page).last()).toContainText("o99999");
  await field(page, "Find in the results").fill("O4242");
  await expect(rows(page)).toHaveCount(11);
});

test("a file over the limit is refused by name", async ({ page }, { outputDir }) => {
  fs.mkdirSync(outputDir, { recursive: true });
  fs.writeFileSync(`${outputDir}/huge.csv`, "");
  fs.truncateSync(`${outputDir}/huge.csv`, 512 * 2 ** 20 + 1);
  await page.goto("./#/peg/file");
  await page.getByLabel("Quote tape: choose a file").setInputFiles(`${outputDir}/huge.csv`);
  await expect(answer(page)).toContainText("huge.csv is over the limit of 512 MB");
  fs.rmSync(`${outputDir}/huge.csv`);
});

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { answer, button, downloaded, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

const SAMPLES = "crates/formats/samples";
const pick = (page, slot, name, text) =>
  page.getByLabel(`${slot}: choose a file`).setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const pickSample = (page, slot, path) => page.getByLabel(`${slot}: choose a file`).setInputFiles(`tests/files/${path}`);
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
  await field(page, "Where are the orders held?").selectOption("nasdaq");
  await button(page, "Try it with sample files").click();
  await expect(answer(page)).toHaveText("9 orders: 4 adjusted, 2 canceled, 2 unchanged, 1 expired on 2025-03-14");
  await expectAccessibleEverywhere(page);
  const native = execFileSync(
    "target/release/roundlot",
    ["ex-date", "--orders", `${SAMPLES}/orders.csv`, "--actions", `${SAMPLES}/actions.csv`],
    { stdio: "pipe" },
  );
  const forExcel = `\ufeff${native.toString().replaceAll("\n", "\r\n")}`;
  expect(await downloaded(page, () => button(page, "Download results").click())).toBe(forExcel);

  await button(page, "canceled 2").click();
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
  await pick(page, "Corporate actions", "other.csv", "ticker,ratio\nABCD,2/1\n");
  await expect(answer(page)).toContainText("could give new shares or old shares first");
});

test("a column chosen by answering a question shows in its select", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await pick(page, "Open orders", "book.csv", "symbol,side,size,price\nABCD,buy,300,21\n");
  await pick(page, "Corporate actions", "march.csv", "symbol,XD,amount\nABCD,2024-03-04,1\n");
  await button(page, "“XD”").click();
  await expect(answer(page)).toContainText("on 2024-03-04");
  await page.locator("summary", { hasText: "march.csv" }).click();
  await expect(
    page.getByRole("group", { name: "How march.csv was read" }).getByRole("combobox", { name: "ex-date" }),
  ).toHaveValue("#2");
});

test("a tape can be dropped on the calculator, and its chart opens an event", async ({ page }) => {
  await page.goto("./#/peg");
  await expect(answer(page)).toContainText("8.81");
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
  await expect(answer(page)).toHaveText("13 quotes: Bid at $8.00 → $9.18 after 4 reprices");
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

test("100,000 rows show a page at a time, and a run can be canceled", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  const book = Array.from(
    { length: 100_000 },
    (_, index) => `o${index},ABCD,buy,${index % 1000 === 0 ? 99 : 200},10\n`,
  );
  await field(page, "Where are the orders held?").selectOption("nasdaq");
  await pick(page, "Open orders", "book.csv", `id,symbol,side,size,price\n${book.join("")}`);

  // Held up at its download, so that the run is still going when Cancel is pressed.
  await page.context().route(/worker.*wasm/, () => {});
  await pick(page, "Corporate actions", "splits.csv", "symbol,ratio\nABCD,2:1\n");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(answer(page)).toHaveText("Canceled");
  await expect.poll(() => page.workers().length).toBe(0);
  await page.context().unrouteAll();

  await button(page, "Run again").click();
  await expect(answer(page)).toHaveText("100,000 orders: 100 canceled, 99,900 adjusted");
  await expect(rows(page)).toHaveCount(50);
  await button(page, "Last").click();
  await expect(rows(page).last()).toContainText("o99999");
  await field(page, "Find in the results").fill("O4242");
  await expect(rows(page)).toHaveCount(11);
  // The word as the table spells it, and not as the CSV does.
  await field(page, "Find in the results").fill("canceled");
  await expect(rows(page)).toHaveCount(50);
});

test("a file over the limit is refused by name", async ({ page }, { outputDir }) => {
  fs.mkdirSync(outputDir, { recursive: true });
  fs.writeFileSync(`${outputDir}/huge.csv`, "");
  fs.truncateSync(`${outputDir}/huge.csv`, 512 * 2 ** 20 + 1);
  await page.goto("./#/peg/file");
  await page.getByLabel("Quote tape: choose a file").setInputFiles(`${outputDir}/huge.csv`);
  await expect(answer(page)).toContainText("huge.csv: it is over the limit of 512 MB");
  fs.rmSync(`${outputDir}/huge.csv`);
});

test("a thinkorswim statement and a Polygon file are dropped and answered", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await field(page, "Where are the orders held?").selectOption("finra");
  const files = ["thinkorswim/statement.csv", "json/polygon.json"].map((path) => ({
    name: path.split("/")[1],
    text: fs.readFileSync(`tests/files/${path}`, "utf8"),
  }));
  const dataTransfer = await page.evaluateHandle((files) => {
    const data = new DataTransfer();
    files.forEach(({ name, text }) => data.items.add(new File([text], name)));
    return data;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(answer(page)).toHaveText("1 order: 1 adjusted on 2025-10-01");
  // 3-for-2: 200 shares become 300, and $40.00 falls by a third, rounded up to $13.34.
  await expect(rows(page)).toContainText([/200\s*300\s*40\.00\s*26\.66/]);
  await expect(page.getByText("Read as a thinkorswim statement")).toBeVisible();
});

test("typed actions need no file, and apply in order to the symbol that is chosen", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await field(page, "Where are the orders held?").selectOption("finra");
  await pick(page, "Open orders", "book.csv", "id,symbol,side,size,price\na,ABCD,buy,200,40\nw,WXYZ,buy,100,10\n");
  await button(page, "Split").click();
  await expect(answer(page)).toHaveText("Fill in action 1, or remove it");
  await expect(field(page, "Ratio, new for old")).toBeFocused();
  await field(page, "Ratio, new for old").fill("lots");
  await expect(answer(page)).toContainText("Action 1: ");
  await field(page, "Ratio, new for old").fill("2-for-1");
  await button(page, "ABCD").click();
  await expect(answer(page)).toHaveText("2 orders: 1 adjusted, 1 unchanged");
  await expect(rows(page).first()).toContainText(/200\s*400\s*40\.00\s*20\.00/);
  await expectAccessibleEverywhere(page);

  await field(page, "Where are the orders held?").selectOption("nasdaq");
  await button(page, "Cash dividend").click();
  await field(page, "Amount per share").fill("1");
  // 40 / 2 - 1, and then (40 - 1) / 2.
  await expect(rows(page).first()).toContainText(/40\.00\s*19\.00/);
  await button(page, "Move action 2 up").click();
  await expect(rows(page).first()).toContainText(/40\.00\s*19\.50/);

  // The file's dividend comes before the typed split: (40 - 2) / 2.
  await button(page, "Remove action 1").click();
  await pick(page, "Corporate actions", "dividends.csv", "symbol,amount\nABCD,2\n");
  await expect(rows(page).first()).toContainText(/40\.00\s*19\.00/);
});

test("a tape that opens empty suggests when to enter the order", async ({ page }) => {
  await page.goto("./#/peg/file");
  await pickSample(page, "Quote tape", "empty-first-quote/tape.csv");
  await expect(page.locator(".warnings")).toContainText("has no bid when the order is entered");
  await expectAccessibleEverywhere(page);
  await button(page, "Enter the order at 11:00:00").click();
  await expect(field(page, "Enter the order at")).toHaveValue("11:00:00");
  await expect(field(page, "Enter the order at")).toBeFocused();
  // 8% under the bid of $50.00.
  await expect(rows(page)).toContainText([/placed.*46\.00/]);
  await expect(page.locator(".warnings li")).toHaveCount(0);
});

test("a gzipped tape that runs newest first is read from the bottom up", async ({ page }) => {
  await page.goto("./#/peg/file");
  const [header, ...quotes] = fs.readFileSync(`${SAMPLES}/tape.csv`, "utf8").trim().split("\n");
  await pick(page, "Quote tape", "tape.csv.gz", gzipSync([header, ...quotes.reverse()].join("\n")));
  await expect(answer(page)).toHaveText("13 quotes: Bid at $8.00 → $9.18 after 4 reprices");
  await expect(page.getByText("it runs newest first")).toBeVisible();
});

test("the advice on a tape with no header, or with doubtful times, works", async ({ page }) => {
  await page.goto("./#/peg/file");
  await pickSample(page, "Quote tape", "no-header/tape.txt");
  await page.getByRole("combobox", { name: "Column for the time" }).selectOption("#1");
  await page.getByRole("combobox", { name: "Column for the best bid" }).selectOption("#2");
  await button(page, "Use this").click();
  await expect(rows(page).first()).toContainText(/11:00:00.*9\.20/);

  await pickSample(page, "Quote tape", "zones/nanoseconds.csv");
  await button(page, "Nanoseconds since midnight").click();
  await expect(rows(page).first()).toContainText("12:30:00");
});

test("workbooks of each kind are read", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await pickSample(page, "Corporate actions", "workbooks/actions.csv");
  for (const name of ["orders.xls", "orders.ods", "notes-sheet.xlsx"]) {
    await pickSample(page, "Open orders", `workbooks/${name}`);
    await expect(page.getByRole("group", { name: `How ${name} was read` })).toBeVisible();
    await expect(answer(page)).toContainText("adjusted");
  }
});

test("a line break in a cell stays in its column", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  const order = { id: "é\r\nx", symbol: "ABCD", side: "buy", size: 200, price: 10 };
  await pick(page, "Open orders", "book.json", JSON.stringify([order]));
  await pick(page, "Corporate actions", "splits.csv", "symbol,ratio\nABCD,2:1\n");
  const csv = await downloaded(page, () => button(page, "Download results").click());
  expect(csv).toContain('\r\n"é\r\nx",ABCD,buy,adjusted,200,400,');
});

test("a question about a file with an equals sign in its name can be answered", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await pick(page, "Open orders", "orders.csv", "symbol,side,size,price\nABCD,buy,200,10\n");
  await pick(page, "Corporate actions", "dt=2025-03-14.csv", "symbol,XD,ratio\nABCD,2025-03-14,2-for-1\n");
  await button(page, "“XD”").click();
  await expect(answer(page)).toHaveText("1 order: 1 adjusted on 2025-03-14");
});

test("swapped files are put right, a word is taught, and the answers are remembered, saved and forgotten", async ({
  page,
}) => {
  const book = "symbol,side,size,price,status\nABCD,buy,100,40,open\nABCD,buy,200,40,ZAP\n";
  const actions = "symbol,ex_date,amount\nABCD,2025-10-01,1\n";
  const bring = async (slots) => {
    await pick(page, slots[0], "book.csv", book);
    await pick(page, slots[1], "actions.csv", actions);
  };
  await page.goto("./#/ex-date/file");
  await bring(["Corporate actions", "Open orders"]);
  await button(page, "Swap the files").click();
  await expect(answer(page)).toContainText("2 adjusted");
  await expect(page.locator(".first-rows li").first()).toHaveText("Buy 100 ABCD, limit $40.00, GTC");
  await expectAccessibleEverywhere(page);
  await page.getByRole("combobox", { name: "“ZAP” means" }).selectOption("cancelled");
  await button(page, "Use this").click();
  await expect(answer(page)).toContainText("1 adjusted, 1 skipped");
  const layout = await downloaded(page, () => button(page, "Save as a layout file").click());

  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await bring(["Open orders", "Corporate actions"]);
  await expect(page.locator(".headline")).toContainText(/1 skipped.*book\.csv was read with your saved answers/);
  await button(page, "Forget them").click();
  await expect(answer(page)).toContainText("2 adjusted");
  expect(await page.evaluate(() => localStorage.getItem("roundlot.layouts"))).toBe(null);

  const open = (text) =>
    page
      .getByLabel("Open a layout file")
      .setInputFiles({ name: "mine.json", mimeType: "text/plain", buffer: Buffer.from(text) });
  await open(layout.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("mine.json was not applied");
  await open(layout);
  await expect(answer(page)).toContainText("1 adjusted, 1 skipped");
});

test("a file that cannot be read says so in its slot, and a reload warns first", async ({ page }) => {
  await page.goto("./#/ex-date/file");

  await pick(page, "Open orders", "book.pdf", "%PDF-1.7\n");
  await expect(page.getByRole("group", { name: "Open orders" }).getByRole("alert")).toContainText(/book.pdf.*PDF/);
  await expect(answer(page)).toContainText("corporate actions");
  await pick(page, "Open orders", "book.csv", "symbol,side,size,price\nABCD,buy,200,10\n");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(false);
  await button(page, "Remove book.csv").click();
  await expect
    .poll(() => page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))))
    .toBe(true);
});

test("a corrected file replaces the last, and another is added by its own button", async ({ page }) => {
  await page.goto("./#/ex-date/file");
  await pick(page, "Open orders", "book.csv", "symbol,side,size,price\nABCD,buy,200,10\n");
  await pick(page, "Corporate actions", "wrong.csv", "symbol,amount\nABCD,3\n");
  await pick(page, "Corporate actions", "right.csv", "symbol,amount\nABCD,1\n");
  await expect(rows(page)).toContainText([/10\.00\s*9\.00/]);
  const split = { name: "split.csv", mimeType: "text/csv", buffer: Buffer.from("symbol,ratio\nABCD,2-for-1\n") };
  await page.getByLabel("Corporate actions: add another file").setInputFiles(split);
  await expect(rows(page)).toContainText([/10\.00\s*4\.50/]);
});

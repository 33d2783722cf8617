import { execFileSync } from "node:child_process";
import fs from "node:fs";
import {
  answer,
  button,
  copied,
  downloaded,
  expect,
  expectAccessibleEverywhere,
  field,
  link,
  tabTo,
  test,
} from "./site.js";

const drill = (...flags) =>
  execFileSync("target/release/roundlot", ["drill", "--seed", "7", "--count", "6", ...flags], { encoding: "utf8" });
const KEY = "roundlot.progress";
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

/** What to choose and type, from the command line's result. */
function rightAnswer({ request, result }) {
  if (result.kind === "closing_cross") return { figures: [result.crosses[0].paired, result.crosses[0].price] };
  if (result.kind === "peg")
    return {
      outcome: request.market.length > 1 && (result.events.length > 1 ? "Repriced" : "Not repriced"),
      figures: [result.price],
    };
  const outcome = result.outcome[0].toUpperCase() + result.outcome.slice(1).replace("lled", "led");
  return { outcome, figures: outcome === "Adjusted" ? [result.size, result.stop_price ?? result.price] : [] };
}

async function answerByKeyboard(page, { outcome, figures }) {
  await page.keyboard.press("Tab");
  if (outcome) {
    await page.keyboard.press("Space");
    for (let presses = 0; presses < 4 && !(await field(page, outcome).isChecked()); presses++)
      await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Tab");
  }
  for (const figure of figures) {
    await page.keyboard.type(String(figure));
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await expect(page.locator("#verdict")).toBeFocused();
}

async function fillAdjusted(page, size, price) {
  await field(page, "Adjusted").check();
  await field(page, "New size").fill(size);
  await field(page, "New price").fill(price);
}

async function start(page, name) {
  await field(page, "Your name, for the record").fill(name);
  await button(page, "Start").click();
}

async function addQuestion(page, address) {
  await field(page, "Calculator link").fill(address);
  await button(page, "Add question").click();
}

async function answerWrongly(page) {
  await field(page, "Expired").check();
  await button(page, "Check").click();
}

test("a whole test by keyboard: a planted slip is named, a reload loses nothing, and the record exports", async ({
  page,
}) => {
  const questions = drill("--json").trim().split("\n").map(JSON.parse);
  await page.goto(`./#/learn/test/${drill().match(/Test code: (.*)/)[1]}`);
  await tabTo(page, field(page, "Your name, for the record"));
  await page.keyboard.type("<b>A learner\n");

  for (const question of questions) {
    const heading = page.getByRole("heading", { name: `Question ${question.number} of 6` });
    await expect(heading).toBeFocused();
    if (question.number === 4) await page.reload();
    await expect(heading).toBeFocused();
    const right = rightAnswer(question);
    if (question.topic === "splits") {
      // Rounds the price to its other neighbour, as for the other side.
      const { rounding, result } = question.result.steps.find((step) => step.id === "split_price");
      right.figures[1] = result === rounding.below ? rounding.above : rounding.below;
    }
    await answerByKeyboard(page, right);
    await expect(page.locator("#verdict")).toContainText(
      question.topic === "splits" ? /Likely error: rounded.*wrong way for the side/ : /^Right/,
    );
    if (question.topic === "splits") await expect(page.locator(".parting")).toContainText("The price goes from");
    await tabTo(page, page.locator(".next button"));
    await page.keyboard.press("Enter");
  }

  await expect(page.getByRole("heading", { name: "Training record" })).toBeFocused();
  await expect(page.locator("dd").first()).toHaveText("<b>A learner");
  await tabTo(page, button(page, "Download as text"));
  expect(await downloaded(page, () => page.keyboard.press("Enter"))).toMatch(
    /self-reported.*Name: <b>A learner\nDate: \d{4}-.*Score: 5 of 6.*Splits and stock dividends: 0 of 1.*6\. Contingency/s,
  );
  await expectAccessibleEverywhere(page);
});

test("a lesson asks for a prediction before it shows the live calculator", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  await page.goto("./");
  await expect(answer(page)).toContainText("843");
  expect(loaded.filter((url) => /training/.test(url))).toEqual([]);

  await link(page, "Learn").click();
  await expect(link(page, "Start the lessons")).toBeVisible();
  await expectAccessibleEverywhere(page);
  await expect(page.locator(".track h2")).toHaveText(["In force today", /^The exchange rules, 2012 to 2025/]);
  await expect(page.locator(".track").last()).toContainText("These rules have ended.");
  await link(page, "Start the history").click();
  await expect(page.locator("dfn").first()).toHaveText("ex-date");
  await expect(page.getByText("10.56")).toHaveCount(0);
  await button(page, "Check").click();
  await expect(page.getByText("Choose an answer.")).toBeVisible();
  await answerWrongly(page);
  await expect(page.locator("#verdict")).toContainText("could not match this to a common error");
  await expect(page.locator(".question .steps")).toBeVisible();
  await page.locator(".live .calculator").scrollIntoViewIfNeeded();
  await field(page, "Amount per share").fill("0.5");
  await expect(answer(page)).toContainText("375 at $10.45");
  await expectAccessibleEverywhere(page);
});

test("only a right answer finishes an idea, at whichever try", async ({ page }) => {
  await page.goto("./#/learn");
  await link(page, "Start the lessons").click();
  await answerWrongly(page);
  await link(page, "← All training").click();
  await link(page, "Start the lessons").click();
  await answerWrongly(page);
  await button(page, "Try again").click();
  await expect(page.getByRole("heading", { name: "Predict" })).toBeFocused();
  // 200 at $40, less a dividend of $0.25.
  await fillAdjusted(page, "200", "39.75");
  await button(page, "Check").click();
  await expect(page.locator("#verdict")).toContainText(/^Right/);
  await expect(button(page, "Try again")).toHaveCount(0);
  await link(page, "← All training").click();
  await link(page, "Continue the lessons").click();
  await expect(page.getByText("Which orders a broker adjusts, 2 of 3")).toBeVisible();
});

test("lessons ask for a date and for a verdict, and show each live", async ({ page }) => {
  await page.goto("./#/learn/lesson/exdate");
  await field(page, "Ex-date").fill("2020-01-02");
  await button(page, "Check").click();
  const [, exDate] = (await page.locator("#verdict").textContent()).match(/The rule gives (\d{4}-\d\d-\d\d)/);
  await expect(page.locator(".live .calculator")).toContainText(exDate);

  await page.goto("./#/learn/lesson/spotting");
  await field(page, "Yes, it is what the rule gives").check();
  await button(page, "Check").click();
  const verdict = await page.locator("#verdict .verdict-badge").textContent();
  await expect(page.locator(".live .verdict-badge").first()).toHaveText(verdict);
  await expectAccessibleEverywhere(page);
});

test("practice returns to a miss, and progress can be exported, cleared and imported", async ({ page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto("./#/learn/practice/exchange");
  await answerWrongly(page);
  await button(page, "Next question").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Cash dividends");
  await expect(field(page, "Expired")).not.toBeChecked();
  await link(page, "← All training").click();
  const exported = await downloaded(page, () => button(page, "Export").click());
  await button(page, "Clear").click();
  await expect(page.getByText("To revisit")).toHaveCount(0);
  const bring = (text) =>
    page
      .getByLabel("Import")
      .setInputFiles({ name: "saved.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await bring(exported.slice(0, -5));
  await expect(page.getByRole("status")).toContainText("saved.json is damaged");
  await bring(exported);
  await expect(page.getByText("0 right of 1")).toBeVisible();
});

test("damaged progress is not overwritten unasked", async ({ page }) => {
  await page.goto("./#/rules");
  await page.evaluate((key) => localStorage.setItem(key, '{"roundlot_progress": 1, "se'), KEY);
  await page.goto("./#/learn/practice");
  await answerWrongly(page);
  await expect(page.getByRole("alert")).toContainText("damaged");
  expect(await stored(page)).toBe('{"roundlot_progress": 1, "se');
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Replace it and save again").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(JSON.parse(await stored(page)).topics.broker.asked).toBe(1);
});

test("with damaged progress, a lesson's switch to FINRA switches and opens no dialog", async ({ page }) => {
  const dialogs = [];
  page.on("dialog", (dialog) => {
    dialogs.push(dialog.message());
    return dialog.dismiss();
  });
  await page.goto("./#/rules");
  await page.evaluate((key) => localStorage.setItem(key, "{"), KEY);
  await page.goto("./#/learn/lesson/cash");
  await expect(page.getByRole("alert")).toContainText("damaged");
  await button(page, "Just show me").click();
  await button(page, "Switch to FINRA 5330").click();
  await expect(field(page, "Where is the order held?")).toHaveValue("finra");
  await expect(field(page, "Where is the order held?")).toBeFocused();
  expect(dialogs).toEqual([]);
  expect(await stored(page)).toBe("{");
});

test("with storage blocked, drills work and the page says so", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("", "SecurityError");
      },
    }),
  );
  await page.goto("./#/learn/practice/cash");
  await answerWrongly(page);
  await expect(page.getByRole("alert")).toContainText("will not save");
  await expect(page.getByText("0 right of 1")).toBeVisible();
});

test("a trainer's link, worksheet and key match the command line's", async ({ page }) => {
  await page.goto("./#/learn/trainer");
  for (const topic of ["Orders that a broker holds", "Finding the ex-date", "Spotting a wrong adjustment"]) {
    await expect(field(page, topic)).toBeChecked();
    await field(page, topic).uncheck();
  }
  for (const topic of ["The peg", "The closing cross"]) await field(page, topic).check();
  await field(page, "Questions").fill("6");
  await field(page, "Seed").fill("7");
  const [sheet, key] = [
    drill("--edition=3", "--topics=cross,peg"),
    drill("--edition=3", "--topics=peg,cross", "--key"),
  ];
  await expect(field(page, "Link for learners")).toHaveValue(new RegExp(`/test/${sheet.match(/Test code: (.*)/)[1]}$`));
  await expectAccessibleEverywhere(page);
  const address = await field(page, "Link for learners").inputValue();

  await link(page, "Worksheet").click();
  await expect(page.locator(".sheet > li")).toHaveCount(6);
  for (const fact of await page.locator(".facts li").allTextContents()) expect(sheet).toContain(fact);
  await page.goBack();
  await link(page, "Answer key").click();
  await expect(page.locator(".ask")).toHaveText([...key.matchAll(/^\d\. (.*)/gm)].map(([, text]) => text));
  await page.goto(address.slice(0, -2));
  await expect(page.getByRole("alert")).toContainText("damaged");
});

test("a first-edition test opens on the trainer's page with its own questions", async ({ page }) => {
  await page.goto("./#/learn/trainer/v1.cash.3.7.6db6");
  await expect(field(page, "Link for learners")).toHaveValue(/test\/v1\.cash\.3\.7\.6db6$/);
  await field(page, "Pass mark, %").fill("101");
  await expect(page.getByText("A pass mark is from 1 to 100 percent.")).toBeVisible();
  await field(page, "Pass mark, %").fill("80%");
  await expect(field(page, "Link for learners")).toHaveValue(/test\/v3\.cash\.3\.7\.80\.each\./);
});

test("a link that cannot be a question says why, and a question can be removed", async ({ page }) => {
  await page.goto("./");
  const address = await copied(page, "Copy link");
  const bothSides = fs.readFileSync("web/tests/saved-links.tsv", "utf8").match(/#\/peg\/v2\.\S+/)[0];
  await page.goto("./#/learn/trainer");
  await addQuestion(page, address);
  for (const [pasted, reason] of [
    ["buy 100", "not a link to a calculation"],
    [address.slice(0, -3), "damaged"],
    [bothSides, "both sides"],
    [address, "already in the test"],
  ]) {
    await addQuestion(page, pasted);
    await expect(page.locator("#own-problem")).toContainText(reason);
  }
  await page.reload();
  await button(page, "Remove question 1").click();
  await expect(page.locator(".own .sheet > li")).toHaveCount(0);
});

test("two learners take a test with a pass mark and an own question, and the class table shows both", async ({
  page,
}) => {
  await page.goto("./");
  const example = await copied(page, "Copy link");
  await page.goto("./#/learn/trainer");
  for (const topic of ["Orders that a broker holds", "Spotting a wrong adjustment"]) await field(page, topic).uncheck();
  await field(page, "Questions").fill("1");
  await field(page, "Pass mark, %").fill("80");
  await field(page, "Only at the end").check();
  await addQuestion(page, example);
  await expect(page.locator(".own .sheet > li")).toContainText("843 at $4.86");
  await expectAccessibleEverywhere(page);
  const address = await field(page, "Link for learners").inputValue();
  await link(page, "Answer key").click();
  await expect(page.getByText("The pass mark is 80%.")).toBeVisible();
  const exDate = await page.locator(".ask").first().textContent();

  async function answerFirst(name) {
    await start(page, name);
    await expect(page.getByText("Finding the ex-date", { exact: true })).toHaveCount(0);
    await page.getByRole("textbox", { name: /^(Ex-date|Last day to buy)$/ }).fill(exDate);
    await button(page, "Submit and go on").click();
    await expect(page.getByRole("heading", { name: "Question 2 of 2" })).toBeFocused();
    await expect(page.locator(".verdict")).toHaveCount(0);
  }
  async function finish(price, result) {
    await fillAdjusted(page, "843", price);
    await button(page, "Submit and finish").click();
    await expect(page.locator(".verdict h2")).toHaveText(result);
    const text = await downloaded(page, () => button(page, "Download for your trainer").click());
    return { name: `${result}.json`, mimeType: "application/json", buffer: Buffer.from(text) };
  }

  // The first learner breaks off, and the second takes the whole test meanwhile.
  await page.goto(address);
  await answerFirst("Learner A");
  await link(page, "← All training").click();
  await expect(page.getByText("1 attempt, 1 unfinished")).toBeVisible();
  await expect(page.getByText(/right of/)).toHaveCount(0);
  await page.goto(address);
  await answerFirst("Learner B");
  const failed = await finish("4.87", "Not passed");
  await link(page, "Retake, or next person").click();
  await expect(page.locator(".attempts li")).toHaveText([/Learner B.*Not passed · 1 of 2/, /Learner A.*Unfinished/]);
  await expectAccessibleEverywhere(page);
  await page.getByRole("link", { name: /^Resume/ }).click();
  const passed = await finish("4.86", "Passed");
  expect(JSON.parse(passed.buffer)).toMatchObject({ roundlot_record: 1, name: "Learner A", attempt: 1 });

  await link(page, "Retake, or next person").click();
  await start(page, "Learner B");
  await expect(page.getByRole("heading", { name: "Question 1 of 2" })).toBeVisible();
  await page.goBack();
  await expect(page.locator(".attempts li")).toHaveText([/B, attempt 2/, /B, attempt 1/, /A, attempt 1/]);

  await page.goto("./#/learn/class");
  await field(page, "Choose record files").setInputFiles([passed, failed]);
  await expect(page.getByText("1 of 2 learners passed")).toBeVisible();
  await expect(page.locator(".attempts tbody tr")).toHaveText([
    /Learner A.*Passed.*100%/,
    /Learner B.*Not passed.*50%/,
  ]);
});

test("a learner fails, retakes with new figures and passes, and the class table has both attempts", async ({
  page,
}) => {
  await page.goto("./#/learn/trainer");
  await button(page, "Market makers").click();
  await expect(link(page, "Lessons for market makers")).toBeVisible();
  for (const topic of ["Today's peg order", "The quoting obligation"]) await field(page, topic).uncheck();
  await field(page, "Questions").fill("1");
  await field(page, "Seed").fill("7");
  await field(page, "Pass mark, %").fill("100");
  await expect(field(page, "Link for learners")).toHaveValue(/v3\.close\.1\.7\.100\.each\.new\.any\./);
  const address = await field(page, "Link for learners").inputValue();
  await link(page, "Answer key").click();
  const first = await page.locator(".ask").textContent();
  await link(page, "For attempt 2").click();
  await expect(page.getByText("seed 7, attempt 2")).toBeVisible();
  const second = await page.locator(".ask").textContent();
  expect(second).not.toBe(first);

  const records = [];
  for (const result of ["Not passed", "Passed"]) {
    await page.goto(address);
    await start(page, "Learner A");
    await field(page, "Closing price").fill(second);
    await button(page, "Check").click();
    await button(page, "See your record").click();
    await expect(page.locator(".verdict h2")).toHaveText(result);
    const text = await downloaded(page, () => button(page, "Download for your trainer").click());
    records.push({ name: `${result}.json`, mimeType: "application/json", buffer: Buffer.from(text) });
  }
  await page.goto("./#/learn/class");
  await field(page, "Choose record files").setInputFiles(records);
  await expect(page.locator(".attempts tbody tr")).toHaveText([/Not passed1.*0%/, /Passed on attempt 2.*100%/]);
});

test("market makers have their own lessons, and Next stands beside the feedback", async ({ page }) => {
  await page.goto("./#/learn/for/market-makers");
  await expect(page.locator("ol.path a")).toHaveText([
    "Today's peg order",
    "The quoting obligation",
    "The closing price",
  ]);
  await link(page, "The quoting obligation").click();
  // 9.5% under a best bid of $50.00, where a new quote has 8%.
  await field(page, "It complies").check();
  await field(page, "Lowest bid allowed").fill("45.25");
  await button(page, "Check").click();
  await expect(page.locator("#verdict")).toContainText(/defined limit used for a new quote/i);
  await expect(page.locator("#verdict + .next").getByRole("link", { name: "Next" })).toBeVisible();
  await expectAccessibleEverywhere(page);
});

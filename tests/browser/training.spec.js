import { execFileSync } from "node:child_process";
import { answer, button, downloaded, expect, expectAccessibleEverywhere, field, link, tabTo, test } from "./site.js";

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
  const outcome = result.outcome[0].toUpperCase() + result.outcome.slice(1);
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
      question.topic === "splits" ? /Likely slip: rounded.*wrong way for the side/ : /^Right/,
    );
    if (question.topic === "splits") await expect(page.locator(".parting")).toContainText("The price goes from");
    await tabTo(page, page.locator(".next button"));
    await page.keyboard.press("Enter");
  }

  await expect(page.getByRole("heading", { name: "Training record" })).toBeFocused();
  await expect(page.locator("dd").first()).toHaveText("<b>A learner");
  await tabTo(page, button(page, "Download"));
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
  await link(page, "Start the lessons").click();
  await expect(page.locator("dfn").first()).toHaveText("ex-date");
  await expect(page.getByText("10.56")).toHaveCount(0);
  await button(page, "Check").click();
  await expect(page.getByText("Choose what happens.")).toBeVisible();
  await answerWrongly(page);
  await expect(page.locator("#verdict")).toContainText("No slip that Roundlot knows");
  await expect(page.locator(".question .steps")).toBeVisible();
  await page.locator(".live .calculator").scrollIntoViewIfNeeded();
  await field(page, "Dollars a share").fill("0.5");
  await expect(answer(page)).toContainText("375 at $10.45");
  await expectAccessibleEverywhere(page);
  await link(page, "← All training").click();
  await link(page, "Continue the lessons").click();
  await expect(page.getByText("Cash dividends, 2 of 3")).toBeVisible();
});

test("practice returns to a miss, and progress can be exported, cleared and imported", async ({ page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto("./#/learn/practice");
  await answerWrongly(page);
  await button(page, "Next question").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Cash dividends");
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
  expect(JSON.parse(await stored(page)).topics.cash.asked).toBe(1);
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
  await page.goto("./#/learn/practice");
  await answerWrongly(page);
  await expect(page.getByRole("alert")).toContainText("will not save");
  await expect(page.getByText("0 right of 1")).toBeVisible();
});

test("a trainer's link, worksheet and key match the command line's", async ({ page }) => {
  await page.goto("./#/learn/trainer");
  for (const topic of [
    "Cash dividends",
    "Splits and stock dividends",
    "Combinations and cancellations",
    "Exchange against broker",
  ])
    await field(page, topic).uncheck();
  await field(page, "Questions").fill("6");
  await field(page, "Seed").fill("7");
  const [sheet, key] = [drill("--topics", "cross,peg"), drill("--topics", "peg,cross", "--key")];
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

import { button, downloaded, expect, expectAccessibleEverywhere, field, link, test } from "./site.js";

// Three buy orders at $100 through a 3-for-2 split, which each become $66.66. The pass mark is 60%.
const SIZES = [200, 400, 600];
const split = (size) => ({
  kind: "ex_date",
  rulebook: "finra",
  order: { side: "buy", size, price: "100" },
  actions: [{ type: "split", new: "3", old: "2" }],
});
const CODE = `v2..0.1.60.end.${Buffer.from(JSON.stringify(SIZES.map(split))).toString("base64url")}.ebc9fb9e`;

function record(name, attempt, prices, code = CODE) {
  const responses = prices.map((price, index) => ({ outcome: "adjusted", size: `${SIZES[index] * 1.5}`, price }));
  return JSON.stringify({ roundlot_record: 1, name, date: "2026-12-19", attempt, test: code, responses });
}

const FIRST_TRY = record("Learner A", 1, ["66.67", "66.67", "66.66"]);
const RETAKE = record("Learner A", 2, ["66.66", "66.66", "66.66"]);
const UNFINISHED = record("Learner B", 1, ["100"]);

const outcome = (page) => page.locator(".class").getByRole("status");
const rows = (page, table) => page.locator(`.${table} tbody tr`);

async function choose(page, files) {
  const chosen = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: "application/json",
    buffer: Buffer.from(text),
  }));
  await field(page, "Choose record files").setInputFiles(chosen);
}

test.beforeEach(({ page }) => page.goto("./#/learn/class"));

test("records give who passed, scores by topic and the most common errors", async ({ page }) => {
  await choose(page, { "b.json": UNFINISHED, "a2.json": RETAKE, "a1.json": FIRST_TRY });
  await expect(outcome(page)).toHaveText("1 of 2 learners passed");
  await expect(page.locator(".which-test")).toContainText("3 questions of the trainer's own. Pass mark 60%.");
  await expect(rows(page, "attempts")).toHaveText(
    [
      /Learner A.*Not passed\s+1\s+33%/s,
      /Learner A.*Passed on attempt 2\s+2\s+100%/s,
      /Learner B.*Unfinished\s+1\s+0%\s+0 of 3/s,
    ],
    { useInnerText: true },
  );
  await expect(rows(page, "by-topic").first().locator("td")).toHaveText("44%4 of 9");
  await expect(page.locator(".common-slips li")).toHaveText([
    /^Rounded to the nearest 2 answers.*never rounds to the nearest/,
    /^Price not adjusted 1 answer/,
  ]);
  await expectAccessibleEverywhere(page);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("These results are self-reported.")).toBeVisible();
  await expect(page.getByText("Choose record files")).toBeHidden();
});

test("a damaged, repeated, foreign or oversized record is named, and the rest go on", async ({ page }) => {
  await choose(page, {
    "other.json": record("Learner C", 1, [], "v1.cash.3.7.6db6"),
    "a.json": RETAKE,
    "cut.json": RETAKE.slice(0, 90),
    "copy.json": RETAKE,
    "notes.txt": "Who has handed in?",
    "large.json": FIRST_TRY + " ".repeat(2 ** 20),
    "b.json": UNFINISHED,
  });
  await expect(page.locator(".unused-files li")).toHaveText([
    "cut.json is damaged.",
    /^notes.txt is not a Roundlot record/,
    /^other.json is .Learner C.'s record of another test/,
    "copy.json repeats a.json.",
    "large.json is over the limit of 1 MB for a record.",
  ]);
  await expect(rows(page, "attempts")).toHaveText([/Learner A/, /Learner B/]);
  await expectAccessibleEverywhere(page);
});

test("files are added in several goes and removed one by one, even under one name", async ({ page }) => {
  await choose(page, { "record.json": FIRST_TRY });
  await expect(outcome(page)).toHaveText("0 of 1 learner passed");
  await choose(page, { "record.json": RETAKE });
  await expect(outcome(page)).toHaveText("1 of 1 learner passed");
  await page.getByText("2 files added").click();
  await button(page, "Remove record.json").last().click();
  await expect(outcome(page)).toHaveText("0 of 1 learner passed");
  await expect(field(page, "Choose record files")).toBeFocused();
  await button(page, "Remove all").click();
  await expect(button(page, "Download CSV")).toHaveCount(0);
});

test("a record dropped on the training opens the class", async ({ page }) => {
  await link(page, "← All training").click();
  await expect(link(page, "Class results")).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "a.json"));
    return data;
  }, RETAKE);
  await page.locator(".training").dispatchEvent("drop", { dataTransfer });
  await expect(page).toHaveURL(/#\/learn\/class$/);
  await expect(outcome(page)).toHaveText("1 of 1 learner passed");
});

test("names stay text in the page and in a CSV that Excel opens", async ({ page }) => {
  await choose(page, { "@<i>.json": record("=1+1<b>", 1, ["66.66", "66.66", "66.67"]) });
  await expect(rows(page, "attempts").locator("bdi")).toHaveText("=1+1<b>");
  await expect(page.locator(".class table b, .class i")).toHaveCount(0);
  const csv = await downloaded(page, () => button(page, "Download CSV").click());
  expect(csv.split("\r\n")).toEqual([
    "\ufeffname,date,attempt,result,right,asked,percent,pass_mark,own_right,own_asked,slips,file,test,source",
    "'=1+1<b>,2026-12-19,1,Passed,2,3,66,60,2,3,rounded_to_nearest,'@<i>.json," +
      "3 questions of the trainer's own,self-reported",
    "",
  ]);
});

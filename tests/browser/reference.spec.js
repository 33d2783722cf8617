import { answer, expect, link, test, openOldSplit } from "./site.js";

const heading = (page) => page.getByRole("heading", { level: 1 });

test("a note and the version lead to their entries, and Back returns to the answer", async ({ page }) => {
  await openOldSplit(page);
  await link(page, "Port taken as opted in").click();
  await expect(page.locator(":focus")).toContainText("port_assumed_opted_in");
  await expect(page.locator(":focus")).toBeInViewport();
  await page.goBack();
  await expect(answer(page)).toContainText("843 at $4.86");
  await link(page, "Nasdaq Rule 4761, January 2015").click();
  await expect(page.locator(":focus")).toContainText("SR-NASDAQ-2014-126");
});

test("it is downloaded only when opened", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => request.url().includes("/reference-") && fetched.push(request.url()));
  await page.goto("./");
  await expect(answer(page)).toContainText("843 at $4.86");
  expect(fetched).toEqual([]);
  await link(page, "Rules").click();
  await expect(heading(page)).toHaveText("Rule reference");
  expect(fetched).toHaveLength(2);
});

test("the index leads to a page for each rule, where every version links to its document", async ({ page }) => {
  await page.goto("./#/rules");
  await expect(page.getByText("The links have not been verified")).toBeVisible();
  for (const [rule, versions] of [
    ["Nasdaq Rule 4761", 4],
    ["PSX Rule 3311", 2],
    ["FINRA Rule 5330", 1],
    ["Market Maker Peg Order", 3],
    ["Quoting obligation, Nasdaq Equity 2, Section 5(a)", 1],
    ["Closing price when the cross fails, Nasdaq Rule 4754(b)(8)", 1],
    ["Contingency Closing Cross, Nasdaq Rule 4754", 1],
    ["Finding the ex-date, FINRA Rule 11140", 3],
  ]) {
    await link(page, rule).click();
    await expect(heading(page)).toHaveText(rule);
    await expect(heading(page)).toBeFocused();
    await expect(page.locator(".timeline li[id]")).toHaveCount(versions);
    await expect(page.locator(".timeline p.quiet a[href^='https://']")).toHaveCount(versions);
    await link(page, "← All rules").click();
    await expect(heading(page)).toHaveText("Rule reference");
  }
});

test("a filing that a sentence cites is linked", async ({ page }) => {
  await page.goto("./#/rules/psx-3311");
  const ending = link(page, "SR-PHLX-2025-73 (34-104431)");
  await expect(ending).toHaveAttribute("href", "https://www.federalregister.gov/d/2025-23525");
  await expect(link(page, "80 FR 1544").last()).toHaveAttribute("href", "https://www.govinfo.gov/link/fr/80/1544");
});

for (const [route, focused] of [
  ["rules/", "Rule reference"],
  ["rules/no-such-rule", "Rule reference"],
  ["rules/closing-cross", "Contingency Closing Cross"],
  ["rules/peg/no-such-entry", "Market Maker Peg Order"],
  ["rules/nasdaq-4761/nasdaq-2013-08", "SR-NASDAQ-2013-096"],
  ["rules/psx-3311/port_assumed_opted_in", "Port taken as opted in"],
]) {
  test(`#/${route} opens at its place`, async ({ page }) => {
    await page.goto(`./#/${route}`);
    await expect(page.locator(":focus")).toContainText(focused);
    await expect(page.locator(":focus")).toBeInViewport();
  });
}

test("the peg's page has its percentages", async ({ page }) => {
  await page.goto("./#/rules/peg");
  await expect(
    page.getByText("Designated Percentage 28%; Defined Limit 29.5%; too close 4% (7.5% in 2012)"),
  ).toBeVisible();
});

test("the page on finding the ex-date leads to its calculator", async ({ page }) => {
  await page.goto("./#/rules/finra-11140");
  await link(page, "Find an ex-date in the calculator").click();
  await expect(heading(page)).toHaveText("Find the ex-date");
});

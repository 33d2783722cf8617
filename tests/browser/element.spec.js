// The element and the iframe as guests in somebody else's page.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { answer, button, expect, expectAccessibleEverywhere, field, test as base } from "./site.js";

const SPLIT = "Buy 375 at $10.95 → 843 at $4.86";
const REQUEST = {
  kind: "ex_date",
  rulebook: "nasdaq",
  order: { side: "buy", size: 375, price: "10.95" },
  actions: [{ type: "split", new: "2.25", old: "1" }],
};
const SCRIPT = '<script type="module" src="element.js"></script>';
const BARE = `${SCRIPT}<roundlot-calculator example="split"></roundlot-calculator>`;
const PROSE = "<p>Orders that rest overnight are adjusted before the open.</p>".repeat(60);

const test = base.extend({
  /** Opens a host page beside the site. */
  open: ({ page }, use) =>
    use(async (body, { styles = "", hash = "" } = {}) => {
      const head = `<meta charset="utf-8"><title>Host</title><link rel="icon" href="icon.svg">
        <style>body { max-width: 700px; margin: auto; font: 16px/1.5 sans-serif } ${styles}</style>`;
      const html = `<!doctype html><html lang="en">${head}<body><main><h1>Host</h1>${body}</main>`;
      await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html", body: html }));
      await page.goto(`host.html${hash}`);
      return page.locator("roundlot-calculator");
    }),
  snippet: ({ page }, use) =>
    use(async (name = "Element", route = "ex-date") => {
      await page.goto(`./#/${route}`);
      await button(page, "Embed").click();
      return field(page, `${name} snippet`).inputValue();
    }),
});

/** Holds the wasm back until the function that it returns is called. */
async function holdWasm(page) {
  let release;
  const promise = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => promise.then(() => route.continue()));
  return release;
}

const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const worked = (calculator) => calculator.getByText("Steps", { exact: true });
const topOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().top);
const pagesPrinted = async (page) => (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length;

test("it follows the page's colours, however they switch, and not the system's", async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const styles = `body, main { transition: color 0.3s, background-color 0.3s }
    [data-md-color-scheme="slate"], [data-theme="dark"], .night { color: oklch(0.9 0 0); background: #111 }
    @media (max-width: 500px) { main { color: white } }`;
  const frame = (await open(BARE, { styles })).locator(".roundlot");
  await expect(frame).toHaveCSS("color-scheme", "light");
  for (const [selector, name, value] of [
    ["body", "data-md-color-scheme", "slate"],
    ["html", "data-theme", "dark"],
    ["main", "class", "night"],
  ]) {
    await page.locator(selector).evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
    await expect(frame).toHaveCSS("color-scheme", "dark");
    await page.locator(selector).evaluate((element, name) => element.removeAttribute(name), name);
    await expect(frame).toHaveCSS("color-scheme", "light");
  }
  await page.setViewportSize({ width: 400, height: 800 });
  await expect(frame).toHaveCSS("color-scheme", "dark");
  await page.locator("roundlot-calculator").evaluate((element) => element.setAttribute("theme", "light"));
  await expect(frame).toHaveCSS("color-scheme", "light");
});

for (const [width, hash] of [
  [1280, ""],
  [375, ""],
  [1280, "#below"],
  [375, "#below"],
]) {
  test(`it takes the worked answer's place without a shift, at ${width} px ${hash}`, async ({
    page,
    open,
    snippet,
  }) => {
    const html = await snippet();
    await page.setViewportSize({ width, height: 900 });
    const release = await holdWasm(page);
    const calculator = await open(`${html}<h2 id="below">Below</h2>${PROSE}`, { hash });
    await expect(worked(calculator)).toBeVisible();
    await expect(calculator.getByText("Loading")).toBeHidden();
    await page.evaluate(() => {
      window.shift = 0;
      const add = (list) => list.getEntries().forEach(({ value }) => (window.shift += value));
      new PerformanceObserver(add).observe({ type: "layout-shift", buffered: true });
    });
    await frames(page);
    release();
    await expect(answer(calculator)).toHaveText(SPLIT);
    await expect(worked(calculator)).toBeHidden();
    await frames(page);
    expect(await page.evaluate(() => window.shift)).toBeLessThan(0.02);
    if (hash) expect(Math.abs(await topOf(page.locator("#below")))).toBeLessThan(2);
  });
}

test("a link lands below a bare tag, in a browser with no scroll anchoring", async ({ page, open }) => {
  const release = await holdWasm(page);
  const styles = "* { overflow-anchor: none }";
  const calculator = await open(`${BARE}<h2 id="below">Below</h2>${PROSE}`, { styles, hash: "#below" });
  release();
  await expect(answer(calculator)).toHaveText(SPLIT);
  expect(Math.abs(await topOf(page.locator("#below")))).toBeLessThan(2);
});

test("the worked answer stays if the wasm cannot load", async ({ page, open, snippet, faults }) => {
  const html = await snippet();
  await page.route("**/*.wasm", (route) => route.abort());
  const calculator = await open(html);
  await expect.poll(() => faults.join()).toContain("could not be loaded");
  await expect(worked(calculator)).toBeVisible();
  faults.length = 0;
});

test("the worked answer shows without scripts", async ({ browser, snippet }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.setContent(await snippet());
  await expect(page.getByText(SPLIT)).toBeVisible();
  await page.close();
});

test("from disk, it says why it cannot load", async ({ page, faults }, testInfo) => {
  const file = testInfo.outputPath("disk.html");
  const script = fs.readFileSync("dist/element.js", "utf8");
  const tag = '<roundlot-calculator example="split"></roundlot-calculator>';
  fs.writeFileSync(file, `<meta charset="utf-8"><script type="module">${script}</script>${tag}`);
  await page.goto(pathToFileURL(file).href);
  await expect(page.getByText("opened from disk")).toBeVisible();
  faults.length = 0;
});

test("the compact form keeps the notes' titles, and its inputs are behind one control", async ({
  page,
  open,
  snippet,
}) => {
  const calculator = await open(await snippet());
  await expect(answer(calculator)).toHaveText(SPLIT);
  await expect(calculator.locator(".notes .assumption .note-title")).toBeVisible();
  await expect(calculator.locator(".tools")).toHaveCount(0);
  await expect(field(calculator, "Shares")).toHaveCount(0);
  await calculator.getByText("Change the figures").click();
  await field(calculator, "Shares").fill("x");
  await field(calculator, "Shares").fill("400");
  await expect(answer(calculator)).toContainText("900 at $4.86");
  await expectAccessibleEverywhere(page);
});

test("the full form is a choice", async ({ page, open, snippet }) => {
  await snippet();
  await page.getByLabel("Show the full form").check();
  await expect(field(page, "Element snippet")).not.toHaveValue(/ compact /);
  const calculator = await open(await field(page, "Element snippet").inputValue());
  await expect(field(calculator, "Shares")).toHaveValue("375");
});

test("one that was never scrolled to prints its answer", async ({ page, open, snippet }) => {
  const calculators = await open(`${PROSE}${await snippet()}${BARE}`);
  await page.emulateMedia({ media: "print" });
  await expect(calculators.first().getByText(SPLIT)).toBeVisible();
  await expect(answer(calculators.last())).toHaveText(SPLIT);
});

for (const attributes of ["", "compact"]) {
  test(`a loaded one prints its current answer on a page, with no form ${attributes}`, async ({ page, open }) => {
    const calculator = await open(BARE.replace("example", `${attributes} example`));
    if (attributes) await calculator.getByText("Change the figures").click();
    await field(calculator, "Shares").fill("400");
    await page.emulateMedia({ media: "print" });
    await expect(answer(calculator)).toContainText("900 at $4.86");
    await expect(calculator.locator(".source").last()).toBeVisible();
    await expect(calculator.locator("input, select, button").filter({ visible: true })).toHaveCount(0);
    expect(await pagesPrinted(page)).toBe(1);
  });
}

test("a JSON child is read after it has lost its type", async ({ open, faults }) => {
  const child = `<script>${JSON.stringify(REQUEST)}</script>`;
  await expect(answer(await open(`${SCRIPT}<roundlot-calculator>${child}</roundlot-calculator>`))).toHaveText(SPLIT);
  // The browser tries to run it.
  expect(faults.splice(0)).toEqual([expect.stringContaining("Unexpected token")]);
});

test("an equal request keeps the typing and fires nothing", async ({ page, open }) => {
  const calculator = await open(BARE);
  const set = (request) => calculator.evaluate((element, request) => void (element.request = request), request);
  await set(REQUEST);
  await field(calculator, "Shares").fill("400");
  await expect(answer(calculator)).toContainText("900 at");
  await page.evaluate(() => addEventListener("roundlot-result", () => (window.hasFired = true)));
  await set(REQUEST);
  await frames(page);
  await expect(field(calculator, "Shares")).toHaveValue("400");
  expect(await page.evaluate(() => window.hasFired)).toBeUndefined();
  await set({ ...REQUEST, order: { ...REQUEST.order, size: 100 } });
  await expect(answer(calculator)).toContainText("225 at");
});

for (const attribute of ["", 'request="[object Object]"']) {
  test(`a request lost on a server leaves the worked answer ${attribute}`, async ({ page, open }) => {
    const warned = page.waitForEvent("console", (message) => message.text().includes("JSON.stringify"));
    const calculator = await open(`${SCRIPT}<roundlot-calculator ${attribute}><div>Steps</div></roundlot-calculator>`);
    await warned;
    await expect(worked(calculator)).toBeVisible();
    await calculator.evaluate((element, request) => (element.request = request), REQUEST);
    await expect(answer(calculator)).toHaveText(SPLIT);
  });
}

const spareHeight = (page) =>
  page
    .frameLocator("iframe")
    .locator("body")
    .evaluate((body) => innerHeight - body.offsetHeight);

for (const route of ["ex-date", "peg", "closing-cross"]) {
  test(`the iframe snippet nearly fits with no script on the host: ${route}`, async ({ page, open, snippet }) => {
    await open(await snippet("Iframe", route));
    await expect(answer(page.frameLocator("iframe"))).toBeVisible();
    expect(await spareHeight(page)).toBeGreaterThanOrEqual(0);
    expect(await spareHeight(page)).toBeLessThan(120);
  });
}

test("element.js fits an iframe to its content, and gives it the page's theme", async ({ page, open, snippet }) => {
  await open(SCRIPT + (await snippet("Iframe")), { styles: "body { color: white; background: black }" });
  const inside = page.frameLocator("iframe");
  await inside.getByText("Change the figures").click();
  await expect.poll(async () => Math.abs(await spareHeight(page))).toBeLessThan(2);
  await expect(inside.locator("body")).toHaveCSS("color-scheme", "dark");
});

test("it keeps its styles when moved to another document", async ({ page, open }) => {
  await expect(answer(await open(`${BARE}<iframe title="Other" width="600" height="600"></iframe>`))).toHaveText(SPLIT);
  await page.evaluate(() => frames[0].document.body.append(document.querySelector("roundlot-calculator")));
  await expect(page.frameLocator("iframe").locator(".calculator")).toHaveCSS("display", "grid");
});

test("the iframe's snippet has no border, takes a theme, and says when scripts are off", async ({
  page,
  open,
  snippet,
}) => {
  await snippet("Iframe");
  await page.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  await expect(field(page, "Iframe snippet")).toHaveValue(/theme=dark/);
  const html = await field(page, "Iframe snippet").inputValue();
  await open(html);
  await expect(page.locator("iframe")).toHaveCSS("border-top-width", "0px");
  await expect(page.frameLocator("iframe").locator("body")).toHaveAttribute("data-theme", "dark");

  const off = await page.context().browser().newPage({ javaScriptEnabled: false });
  await off.goto(html.match(/src='([^']*)/)[1].replaceAll("&amp;", "&"));
  expect((await off.locator("main").innerText()).trim()).toBe(
    "This calculator needs JavaScript, which is turned off here.",
  );
  await off.close();
});

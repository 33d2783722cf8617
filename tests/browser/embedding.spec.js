// The built tarball, installed outside the checkout and used as the embedding guide says.
import path from "node:path";
import * as vite8 from "vite";
import * as vite7 from "vite7";
import { consumer, page as html, snippets } from "../support/consumer.js";
import { host } from "../../scripts/lib/host.js";
import { answer, button, expect, expectAccessible, field, link, test as base } from "./site.js";

const test = base.extend({
  project: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const project = consumer();
      await use(project);
      project.remove();
    },
    { scope: "worker" },
  ],
  /** Serves a folder of the project from a sub-path, under the strict CSP unless other headers are given. */
  serve: async ({ project }, use) => {
    const servers = [];
    await use(async (folder = "", options = {}) => {
      servers.push(await host(path.join(project.folder, folder), { prefix: "/manual/", ...options }));
      return servers.at(-1).url;
    });
    await Promise.all(servers.map((server) => server.close()));
  },
  open: ({ page, project, serve }, use) =>
    use(async (body) => {
      project.write("page.html", html(body));
      await page.goto(`${await serve()}page.html`);
      return page.locator("roundlot-calculator");
    }),
});

const SCRIPT = '<script type="module" src="roundlot/element.js"></script>';
const SPLIT = "Buy 375 at $10.95 → 843 at $4.86";

async function expectAnswers(calculators, answers) {
  for (const [index, text] of answers.entries()) {
    await calculators.nth(index).scrollIntoViewIfNeeded();
    await expect(answer(calculators.nth(index))).toHaveText(text);
  }
}

test("three elements share one download, under a strict CSP and hostile styles", async ({ page, project, open }) => {
  const hostile =
    "* { color: red !important; font: 40px cursive !important; letter-spacing: 9px !important; text-transform: uppercase !important }";
  project.write(
    "hostile.css",
    `${hostile} html { font-size: 4px } p, input, table, .summary { display: none !important } body { width: 420px }`,
  );
  const downloads = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && downloads.push(request.url()));
  await page.addInitScript(() => (window.globalsBefore = [...Object.keys(window), "globalsBefore"]));
  const calculators = await open(
    `<link rel="stylesheet" href="hostile.css"><link rel="stylesheet" href="theme.css">${snippets["plain.html"]}`,
  );
  await expectAnswers(calculators, [SPLIT, "Bid placed at $7.20", "Buy 75 at $10.95 → 112 at $7.30"]);
  expect(downloads).toHaveLength(1);

  const [first, second, third] = await calculators.all();
  await expect(answer(first).locator("b")).toHaveCSS("color", "rgb(0, 110, 70)");
  for (const [name, value] of [
    ["letter-spacing", "normal"],
    ["text-transform", "none"],
    ["font-size", "15px"],
  ]) {
    await expect(field(first, "Shares")).toHaveCSS(name, value);
    await expect(first.locator(".steps > :not(.passed) p").first()).toHaveCSS(name, value);
  }
  expect(await first.evaluate((element) => [element.offsetWidth, element.scrollWidth])).toEqual([420, 420]);
  await expect(second.locator(".roundlot")).toHaveCSS("color-scheme", "dark");
  await expect(second.locator("input")).toHaveCount(0);
  await expect(second.locator(".steps").first()).toBeHidden();

  await field(first, "Side").selectOption("sell");
  await expect(answer(first)).toContainText("843 at $4.87");
  await expect(answer(third)).toContainText("Buy 75");
  expect(await page.evaluate(() => [location.hash, document.title, document.styleSheets.length])).toEqual([
    "",
    "Host",
    2,
  ]);
  expect(
    await page.evaluate(() =>
      Object.keys(window).filter((name) => !window.globalsBefore.includes(name) && !name.includes("playwright")),
    ),
  ).toEqual([]);

  const [site] = await Promise.all([page.waitForEvent("popup"), link(first, "Open in Roundlot").click()]);
  await expect(answer(site)).toHaveText("Sell 375 at $10.95 → 843 at $4.87");
});

test("the wasm waits until an element with a worked answer nears the viewport", async ({ page, open }) => {
  const downloads = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && downloads.push(request.url()));
  const calculators = await open(
    `${SCRIPT}<main><h1>Host</h1>${"<br>".repeat(200)}<roundlot-calculator example="closing-cross"><div>Worked</div></roundlot-calculator></main>`,
  );
  await expect(calculators).toContainText("Worked");
  await page.waitForLoadState("networkidle");
  expect(downloads).toEqual([]);
  await expectAnswers(calculators, [/900 shares paired/]);
  await expectAccessible(page);
});

test("it fires each result, follows its attributes, and survives being moved or removed", async ({ page, open }) => {
  await page.addInitScript(() => addEventListener("roundlot-result", ({ detail }) => (window.last = detail)));
  const calculator = await open(`${SCRIPT}<roundlot-calculator example="split"></roundlot-calculator><aside></aside>`);
  await field(calculator, "Shares").fill("400");
  await expect
    .poll(() => page.evaluate(() => [window.last.request?.order.size, window.last.result.size]))
    .toEqual([400, 900]);
  await field(calculator, "Limit price").fill("ten");
  await expect
    .poll(() => page.evaluate(() => [window.last.request, window.last.result.errors?.[0].field]))
    .toEqual([null, "order.price"]);

  const element = await calculator.elementHandle();
  await element.evaluate((element) => document.querySelector("aside").append(element));
  await element.evaluate((element) => element.remove());
  await element.evaluate((element) => document.body.append(element));
  await expect(field(calculator, "Limit price")).toHaveValue("ten");
  await field(calculator, "Limit price").fill("9");
  await expect(answer(calculator)).toHaveText("Buy 400 at $9.00 → 900 at $4.00");

  await element.evaluate((element) => element.setAttribute("example", "peg"));
  await expect(answer(calculator)).toHaveText("Bid at $9.20 → $8.80");
  expect(await element.evaluate((element) => element.result.price)).toBe("8.80");
});

test("a bad request shows its error in place, as text", async ({ open }) => {
  const calculators = await open(
    `${SCRIPT}<roundlot-calculator request='{"kind": "peg", "<img src=x>": 1}'></roundlot-calculator>
     <roundlot-calculator request="{"></roundlot-calculator><roundlot-calculator example="splat"></roundlot-calculator>
     <roundlot-calculator></roundlot-calculator><roundlot-calculator example="split" site="javascript:alert(1)"></roundlot-calculator>`,
  );
  await expectAnswers(calculators, [/cannot be shown/, /cannot be shown/, /cannot be shown/, /cannot be shown/, SPLIT]);
  await expect(calculators).toContainText([
    /“<img src=x>” is not a field/,
    /not valid JSON/,
    /Use split-at-a-broker, split, cash-dividend/,
    /Enter a request/,
    /843/,
  ]);
  // The only links are those to the filings that the good one cites.
  await expect(calculators.locator("img")).toHaveCount(0);
  const hosts = await calculators.locator("a").evaluateAll((links) => links.map((link) => link.host));
  expect(hosts).toEqual(["www.govinfo.gov", "www.federalregister.gov"]);
});

test("it loads from another origin", async ({ page, project, serve }) => {
  const other = await serve("roundlot", { headers: { "access-control-allow-origin": "*" } });
  project.write(
    "far.html",
    html(
      `<script type="module" src="${other}element.js"></script><roundlot-calculator example="split"></roundlot-calculator>`,
    ),
  );
  const policy = `default-src 'self'; script-src ${other} 'wasm-unsafe-eval'; connect-src ${other}`;
  await page.goto(`${await serve("", { headers: { "content-security-policy": policy } })}far.html`);
  await expect(answer(page)).toHaveText(SPLIT);
});

test("the Embed button's snippets work as they are, whatever the user typed", async ({
  page,
  serve,
  open,
  project,
}) => {
  const site = await serve();
  const symbol = `A'"><IMG SRC=X>&AMP;{{1}}`;
  await page.goto(`${site}roundlot/#/closing-cross`);
  for (let trade = 0; trade < 4; trade++) await button(page, "Remove trade 1").click();
  await field(page, "Order 1 Symbol").fill(symbol);
  await button(page, "Embed").click();
  const both = `${await field(page, "Element snippet").inputValue()}${await field(page, "Iframe snippet").inputValue()}`;
  expect(both).not.toMatch(/<IMG|\{\{/);
  project.write("pasted.html", html(both));
  await page.goto(`${site}pasted.html`);
  await page.locator("roundlot-calculator").getByText("Change the figures").click();
  await expect(field(page.locator("roundlot-calculator"), "Order 1 Symbol")).toHaveValue(symbol);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await page.frameLocator("iframe").getByText("Change the figures").click();
  await expect(field(page.frameLocator("iframe"), "Order 1 Symbol")).toHaveValue(symbol);

  await open(snippets["iframe.html"]);
  await expect(answer(page.frameLocator("iframe"))).toHaveText("Bid at $9.20 → $8.80");
  await expect(page.frameLocator("iframe").locator("input, header")).toHaveCount(0);
});

test("the API works in a plain browser module", async ({ page, serve }) => {
  const logged = page.waitForEvent("console");
  await page.goto(`${await serve("", { headers: {} })}import-map.html`);
  expect((await logged).text()).toBe(SPLIT);
});

for (const [name, vite] of [
  ["Vite 7", vite7],
  ["Vite 8", vite8],
]) {
  /** Builds `index.html`, and then tries the build and the development server. */
  const tryBoth = async ({ page, project, serve }, check) => {
    project.write("favicon.ico", "");
    const config = { root: project.folder, base: "./", configFile: false, logLevel: "error" };
    await vite.build({ ...config, build: { outDir: "built" } });
    await check(await serve("built"));
    // A build leaves this set, and React's development server would then load its production half.
    delete process.env.NODE_ENV;
    const development = await vite.createServer({
      ...config,
      // The project holds the guide's other pages too.
      optimizeDeps: { entries: "index.html", force: true },
      server: { host: "127.0.0.1", port: 0 },
    });
    try {
      await development.listen();
      await check(development.resolvedUrls.local[0]);
      await page.goto("about:blank");
    } finally {
      await development.close();
    }
  };

  test(`an app works in ${name}, built and in development`, async ({ page, project, serve }) => {
    project.write(
      "index.html",
      html('<script type="module" src="evaluate.js"></script><script type="module" src="element.js"></script>'),
    );
    await tryBoth({ page, project, serve }, async (address) => {
      const logged = page.waitForEvent("console", (message) => message.text() === SPLIT);
      await page.goto(address);
      await logged;
      await expect(page).toHaveTitle("Bid placed at $9.20");
    });
  });

  test(`React in ${name} keeps the typing, though each result sets state`, async ({ page, project, serve }) => {
    project.write("tsconfig.json", '{"compilerOptions": {"jsx": "react-jsx"}}');
    project.write("index.html", html('<main></main><script type="module" src="main.tsx"></script>'));
    project.write(
      "main.tsx",
      `import { StrictMode } from "react";
      import { createRoot } from "react-dom/client";
      import { Split } from "./Split";
      createRoot(document.querySelector("main")).render(<StrictMode><Split /></StrictMode>);`,
    );
    await page.addInitScript(() =>
      addEventListener("roundlot-result", () => (window.results = (window.results ?? 0) + 1)),
    );
    await tryBoth({ page, project, serve }, async (address) => {
      await page.goto(address);
      const output = page.locator("main > output");
      await expect(output).toHaveText("Buy 75 at $10.95 → 112 at $7.30");
      await field(page, "Shares").press("End");
      await page.keyboard.type("00");
      await expect(output).toHaveText("Buy 7,500 at $10.95 → 11,250 at $7.30");
      await expect(field(page, "Shares")).toHaveValue("7500");
      // One to start with, and one a key.
      expect(await page.evaluate(() => window.results)).toBeLessThanOrEqual(3);
    });
  });
}

test("a plain MkDocs site works, and typing does not set off its shortcuts", async ({ page, project, serve }) => {
  project.copySite("plain/roundlot");
  project.write("plain/index.md", "# Home");
  project.write(
    "plain/splits.md",
    '# Splits\n\n<div><roundlot-calculator example="split" site="../roundlot/"></roundlot-calculator></div>',
  );
  // The default theme fetches its highlighter from the internet.
  const settings = "site_name: Manual\ndocs_dir: plain\ntheme: {name: mkdocs, highlightjs: false}\n";
  project.write("plain.yml", settings + snippets["mkdocs.yml"].match(/^extra_javascript:.*/ms)[0]);
  project.run(process.env.MKDOCS, "build", "--strict", "--config-file", "plain.yml");
  await page.goto(`${await serve("site", { headers: {} })}splits/`);
  await expect(answer(page)).toHaveText(SPLIT);
  await field(page, "Action").selectOption("stock_dividend");
  await field(page, "Extra shares").pressSequentially("1 per 3");
  await expect(answer(page)).toContainText("500 at $8.21");
  const [site] = await Promise.all([page.waitForEvent("popup"), link(page, "Open in Roundlot").click()]);
  await expect(answer(site)).toContainText("500 at $8.21");
});

test("an element checks an order, and another finds an ex-date", async ({ open }) => {
  const request = {
    kind: "find_ex_date",
    record_date: "2025-03-16",
    action: { type: "stock_dividend", additional: "5", per: "100" },
  };
  const calculators = await open(
    `${SCRIPT}<roundlot-calculator example="check"></roundlot-calculator>
    <roundlot-calculator request='${JSON.stringify(request)}'></roundlot-calculator>`,
  );
  await expect(calculators.first().locator(".headline")).toContainText("Differs from the rule");
  await field(calculators.first(), "Price now").fill("66.66");
  await expect.poll(() => calculators.first().evaluate(({ result }) => result.check.verdict)).toBe("matches");
  await calculators.last().scrollIntoViewIfNeeded();
  await expect(answer(calculators.last())).toContainText("ex-date Friday 2025-03-14");
  await expect(field(calculators.last(), "Extra shares")).toHaveValue("5%");
});

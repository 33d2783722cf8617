// The embedding guide's recipes, in the real tools, from the built tarball. Screenshots go to target/generators.
import fs from "node:fs";
import path from "node:path";
import { host } from "../../scripts/lib/host.js";
import { answer, expect, field, link, test } from "../browser/site.js";
import { consumer } from "../support/consumer.js";
import { docusaurus, material, sphinx } from "./sites.js";

const SPLIT = "Buy 75 at $10.95 → 112 at $7.30";

const calculator = (page) => page.locator("roundlot-calculator");
const worked = (page) => page.locator("roundlot-calculator > div").filter({ hasText: SPLIT });

/** Whether the element's text is light, as it must be on a dark page. */
const hasLightText = (page) =>
  answer(page).evaluate((summary) => Number(getComputedStyle(summary).color.match(/\d+/g)[1]) > 128);

for (const generator of [sphinx, material, docusaurus]) {
  test.describe(generator.name, () => {
    let project;
    let server;

    test.beforeAll(async () => {
      project = consumer();
      server = await host(path.join(project.folder, generator.output), { prefix: "/manual/", headers: {} });
      project.run("sh", "-e", "answer.sh");
      generator.build(project, server.url);
    });

    test.afterAll(async () => {
      await server.close();
      project.remove();
    });

    test("a direct load works, and follows the site's theme switch", async ({ page }, { outputDir }) => {
      await page.goto(server.url + generator.page);
      await expect(answer(page)).toHaveText(SPLIT);
      expect(await hasLightText(page)).toBe(false);
      await page.screenshot({ path: `${outputDir}/${generator.name}-light.png`, animations: "disabled" });
      await generator.switchTheme(page);
      await expect.poll(() => hasLightText(page)).toBe(true);
      await page.screenshot({ path: `${outputDir}/${generator.name}-dark.png`, animations: "disabled" });
    });

    test("a click through to the page works, twice, and so does typing", async ({ page }) => {
      await page.goto(server.url, { waitUntil: "networkidle" });
      await page.evaluate(() => (window.stayed = true));
      for (let visit = 0; visit < 2; visit++) {
        await link(page, "Splits").filter({ visible: true }).first().click();
        await expect(answer(page)).toHaveText(SPLIT);
        expect(await page.evaluate(() => window.stayed)).toBe(generator.staysOnPage);
        await page.getByText("Change the figures").click();
        await field(calculator(page), "Shares").fill("200");
        await expect(answer(page)).toHaveText("Buy 200 at $10.95 → 300 at $7.30");
        await page.goBack();
        await expect(calculator(page)).toHaveCount(0);
      }
    });

    test("the worked answer shows without scripts", async ({ browser }) => {
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto(server.url + generator.page);
      await expect(worked(page)).toBeVisible();
      await expect(worked(page).locator("a[href*='finra-rules/5330']").first()).toBeVisible();
      await page.close();
    });

    test("it prints the answer and its source, without the form", async ({ page }) => {
      await page.goto(server.url + generator.page);
      await expect(answer(page)).toHaveText(SPLIT);
      await page.emulateMedia({ media: "print" });
      await expect(answer(page)).toHaveText(SPLIT);
      await expect(calculator(page).getByText("FINRA Rule 5330").filter({ visible: true }).first()).toBeVisible();
      await expect(field(calculator(page), "Shares")).toHaveCount(0);
    });

    if (generator === material) {
      test("a dark system leaves it light on a light site", async ({ page }) => {
        await page.emulateMedia({ colorScheme: "dark" });
        await page.goto(server.url + generator.page);
        await expect(answer(page)).toHaveText(SPLIT);
        expect(await hasLightText(page)).toBe(false);
      });

      test("the search finds the answer", async ({ page }) => {
        await page.goto(server.url, { waitUntil: "networkidle" });
        await page.getByRole("textbox", { name: "Search" }).pressSequentially("FINRA");
        await expect(page.locator(".md-search-result__link")).toContainText(["Splits"]);
      });
    }

    if (generator === sphinx) {
      test("the search finds the answer", async ({ page }) => {
        await page.goto(`${server.url}search.html?q=FINRA`);
        await expect(link(page.locator("#search-results"), "Splits")).toBeVisible();
      });

      test("the LaTeX has the answer once, with its source", () => {
        project.run("sphinx-build", "--fail-on-warning", "--builder", "latex", "source", "latex");
        const latex = fs.readFileSync(path.join(project.folder, "latex/deskmanual.tex"), "utf8");
        expect(latex.match(/Buy 75 at \\\$10\.95 \S+ 112 at \\\$7\.30/g)).toHaveLength(1);
        expect(latex).toContain("/5330}");
        expect(latex).not.toContain("&#");
      });
    }
  });
}

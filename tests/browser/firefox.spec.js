// Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer.
import puppeteer from "puppeteer-core";
import { consumer } from "../support/consumer.js";
import { host } from "../../scripts/lib/host.js";
import { test, expect } from "@playwright/test";

test("the three calculators, a file, a lesson and the element work in Firefox", async () => {
  test.setTimeout(180_000);
  const project = consumer();
  const server = await host(project.folder, { prefix: "/manual/" });
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    defaultViewport: { width: 1280, height: 800 },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const texts = (selector) =>
      page.$$eval(selector, (elements) => elements.map((element) => element.textContent).join("\n"));
    const expectText = (selector, text) => expect.poll(() => texts(selector), { timeout: 40_000 }).toContain(text);
    const open = async (route, first) => {
      await page.goto(`${server.url}roundlot/#/${route}`);
      await expectText("main", first);
    };
    const retype = async (selector, text) => {
      await page.$eval(selector, (input) => (input.focus(), input.select()));
      await page.keyboard.type(text);
    };

    await open("ex-date", "843 at $4.86");
    await page.select('[id="order.side"]', "sell");
    await retype('[id="order.size"]', "1,000");
    await expectText(".summary", "Sell 1,000 at $10.95 → unchanged");
    await page.evaluate(() => history.back());
    await expectText(".summary", "Sell 375");

    await open("peg", "$9.20 → $8.81");
    await retype('[id="market[1].bid"]', "10.17");
    await expectText(".summary", "$9.20 → $9.36");

    await open("closing-cross", "900 shares paired");
    await page.click('[id="trades[2].regular_way"]');
    await expectText(".summary", "$24.80 with 200 shares paired");

    await open("ex-date/file", "Try it with sample files");
    await page.click(".headline button");
    await expectText(".summary", "9 orders: 4 adjusted");
    await open("learn/lesson/cash", "A dividend reduced a buy");

    await page.goto(`${server.url}plain.html`);
    await expectText("roundlot-calculator >>> .summary", "843 at $4.86");
    await retype('roundlot-calculator >>> [id="order.size"]', "400");
    await expectText("roundlot-calculator >>> .summary", "900 at $4.86");
    expect(
      await page.$eval("roundlot-calculator >>> .calculator", (element) => getComputedStyle(element).display),
    ).toBe("grid");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
    await server.close();
    project.remove();
  }
});

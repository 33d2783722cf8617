import { answer, button, copied, expect, expectAccessibleEverywhere, field, test } from "./site.js";

test.use({ viewport: { width: 375, height: 740 }, permissions: ["clipboard-read", "clipboard-write"] });

async function paste(page, label, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await field(page, label).selectText();
  await page.keyboard.press("ControlOrMeta+V");
}

// The bid enters at 10.00 less 8%, and moves at 9.57 to 8.81. The offer enters at 10.01 plus 8%, which is 10.81,
// and moves when the best offer is 9.58, since 10.81 is then over 9.5% away: 9.58 plus 8% is 10.3464, rounded down.
const BIDS = ["10.00", "10.01", "10.02", "9.99", "9.97", "9.95", "9.57", "9.58", "9.56", "9.57"];
const OFFERS = ["10.01", "10.02", "10.03", "10.00", "9.98", "9.96", "9.58", "9.59", "9.57", "9.58"];
const QUOTES = BIDS.map((bid, minute) => `$${OFFERS[minute]}\t11:0${minute}\t${bid}\tQ\r\n`).join("");
const BOTH_ANSWERS = "Bid at $9.20 → $8.81 Offer at $10.81 → $10.34";

test("ten pasted quotes are answered on both sides, and can be taken away", async ({ page }) => {
  await page.goto("./#/peg");
  await field(page, "Side").selectOption("Both");
  await paste(page, "Quote 2 Best bid", `Ask\tTime\tBid\tVenue\r\n${QUOTES}`);
  await expect(answer(page)).toHaveText(BOTH_ANSWERS);
  await expect(page.locator(".paste-report")).toHaveText(/^Pasted 10 rows\. Left out.*Venue/);
  await expect(page.locator(".chart")).toHaveCount(1);
  await expect(page.locator(".chart .order")).toHaveCount(2);
  await button(page.locator(".peg-side.offer"), "11:00:00").click();
  await expect(page.getByRole("heading", { name: "Steps at 11:00:00" })).toHaveCount(2);
  await expectAccessibleEverywhere(page);

  expect(JSON.parse(await copied(page, "Copy JSON")).map((result) => result.price)).toEqual(["8.81", "10.34"]);
  expect(await copied(page, "Copy text")).toMatch(/Bid at \$9\.20.*Offer at \$10\.81.*Side: Both/s);
  await button(page, "Embed").click();
  expect((await copied(page, "Copy element")).match(/"side":"\w+"/g)).toEqual(['"side":"bid"', '"side":"offer"']);
  const link = await copied(page, "Copy link");
  expect(link).toContain("#/peg/v2.");
  for (const address of [link.replace("#", "embed.html#"), link]) {
    await page.goto(address);
    await expect(answer(page)).toHaveText(BOTH_ANSWERS);
  }
});

test("one value goes into its cell, and too many rows are sent to the file view", async ({ page }) => {
  await page.goto("./#/peg");
  await paste(page, "Quote 2 Best bid", "10.17");
  await expect(answer(page)).toHaveText("Bid at $9.20 → $9.36");
  await paste(page, "Quote 1 Time", "11:00\t10.00\n".repeat(201));
  await expect(page.locator(".paste-report")).toHaveText(/Nothing was pasted.*From a file/);
  await expect(answer(page)).toHaveText("Bid at $9.20 → $9.36");
});

test("both of the cross's grids take a paste", async ({ page }) => {
  await page.goto("./#/closing-cross");
  await paste(page, "Trade 1 Symbol", 'Price,Ticker,Time,Regular way\n"$1,203.50",XY,15:59,Y\n1200,XY,15:59:30,N\n');
  await expect(field(page, "Trade 2 Regular way")).not.toBeChecked();
  await paste(page, "Order 1 Id", "Id\tSymbol\tSide\tType\tQty\tTime\nb\tXY\tB\tMOC\t1,500\t3:30 pm\n");
  await expect(field(page, "Order 1 Side")).toHaveValue("buy");
  await button(page, "Add order").click();
  await paste(page, "Order 2 Id", "s\tXY\tSell\tLOC\t1,000\t$1,200\t15:31\nt\tXY\tHold\tMOC\t200\t\t15:32");
  await expect(field(page, "Order 3 Side")).toHaveAccessibleDescription(/Hold.* is not one of the choices/);
  await field(page, "Order 3 Side").selectOption("sell");
  await expect(answer(page)).toHaveText("XY closes at $1,203.50 with 1,200 shares paired");
});

import fs from "node:fs";
import { host } from "../../scripts/lib/host.js";
import { answer, expect, field, link, test } from "./site.js";

test("the frame shows before the wasm arrives, and says so if it never does", async ({ page, faults }) => {
  const held = new Promise((hold) => page.route(/\.wasm$/, hold));
  await page.goto("./", { waitUntil: "commit" });
  await expect(link(page, "Market making")).toBeVisible();
  await expect(page.getByRole("status")).toHaveText("Loading the calculator…");
  await page.route(/\.wasm$/, (route) => route.abort());
  await (await held).abort();
  await expect(page.getByRole("alert")).toContainText("The calculator could not be loaded");
  faults.length = 0;
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit it works offline, and still picks up a new release", async ({ page }, { outputDir }) => {
    fs.cpSync("dist", outputDir, { recursive: true });
    const server = await host(outputDir, { prefix: "/desk/" });
    const kept = () => page.evaluate(() => navigator.serviceWorker.controller && caches.keys());
    const offline = async (check) => {
      server.cut(true);
      await page.goto("about:blank");
      await page.goto(`${server.url}#/peg`);
      await field(page, "Quote 2 Best bid").fill("10.17");
      await expect(answer(page)).toHaveText("Bid at $9.20 → $9.36");
      await check?.();
      server.cut(false);
    };
    await page.goto(server.url);
    await expect.poll(kept).toHaveLength(1);
    await page.goto(`${server.url}#/rules`);
    await expect(page.locator(".rule-index")).toBeVisible();
    await offline(async () => {
      await page.goto(`${server.url}#/rules/peg`);
      await expect(page.locator(".timeline")).toBeVisible();
    });

    // A release is a new page, a script under a new name, and a worker that lists them.
    const script = fs.readdirSync(outputDir).find((name) => name.startsWith("main-"));
    const release = (await kept())[0].split(" ").at(-1);
    fs.renameSync(`${outputDir}/${script}`, `${outputDir}/main-00000000.js`);
    for (const name of ["index.html", "offline.js"]) {
      const text = fs.readFileSync(`${outputDir}/${name}`, "utf8");
      fs.writeFileSync(
        `${outputDir}/${name}`,
        text.replace(script, "main-00000000.js").replace(release, "next").replace("<footer>", "<footer>New. "),
      );
    }
    const isNew = () => expect(page.locator("footer")).toContainText("New.");
    await page.reload();
    await isNew();
    await expect.poll(kept).toEqual([expect.stringMatching(/ next$/)]);
    await offline(isNew);
    await server.close();
  });
});

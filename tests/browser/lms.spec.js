import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { host } from "../../scripts/lib/host.js";
import { moodle, openEdx } from "./lms-stand-ins.js";
import { test as base, button, downloaded, expect, expectAccessibleEverywhere, field } from "./site.js";

// Three questions: a buy of 100 at $20.00 at a broker, and dividends of $0.25, $0.50 and $1.00. The pass mark is 60%.
const WITH_PASS_MARK =
  "v2..0.1.60.each.W3sia2luZCI6ImV4X2RhdGUiLCJydWxlYm9vayI6ImZpbnJhIiwib3JkZXIiOnsic2lkZSI6ImJ1eSIsInNpemUiOjEwMC" +
  "wicHJpY2UiOiIyMC4wMCJ9LCJhY3Rpb25zIjpbeyJ0eXBlIjoiY2FzaF9kaXZpZGVuZCIsImFtb3VudCI6IjAuMjUifV19LHsia2luZCI6ImV4" +
  "X2RhdGUiLCJydWxlYm9vayI6ImZpbnJhIiwib3JkZXIiOnsic2lkZSI6ImJ1eSIsInNpemUiOjEwMCwicHJpY2UiOiIyMC4wMCJ9LCJhY3Rpb2" +
  "5zIjpbeyJ0eXBlIjoiY2FzaF9kaXZpZGVuZCIsImFtb3VudCI6IjAuNTAifV19LHsia2luZCI6ImV4X2RhdGUiLCJydWxlYm9vayI6ImZpbnJh" +
  "Iiwib3JkZXIiOnsic2lkZSI6ImJ1eSIsInNpemUiOjEwMCwicHJpY2UiOiIyMC4wMCJ9LCJhY3Rpb25zIjpbeyJ0eXBlIjoiY2FzaF9kaXZpZG" +
  "VuZCIsImFtb3VudCI6IjEuMDAifV19XQ.cdac2462";
// The first of them alone.
const NO_PASS_MARK =
  "v2..0.1.0.each.W3sia2luZCI6ImV4X2RhdGUiLCJydWxlYm9vayI6ImZpbnJhIiwib3JkZXIiOnsic2lkZSI6ImJ1eSIsInNpemUiOjEwMCw" +
  "icHJpY2UiOiIyMC4wMCJ9LCJhY3Rpb25zIjpbeyJ0eXBlIjoiY2FzaF9kaXZpZGVuZCIsImFtb3VudCI6IjAuMjUifV19XQ.bb5fbc7b";
const RIGHT = ["19.75", "19.50", "19.00"];
const WRONG = "18.88";

/** Downloads a test's package and unzips it beside an LMS's page. */
async function unpack(page, code, folder) {
  await page.goto(`./#/learn/trainer/${code}`);
  const [zip] = await Promise.all([page.waitForEvent("download"), button(page, "Download for your LMS").click()]);
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("unzip", ["-qo", await zip.path(), "-d", `${folder}/course`]);
  fs.copyFileSync("node_modules/scorm-again/dist/scorm12.js", `${folder}/scorm12.js`);
  fs.writeFileSync(`${folder}/index.html`, '<!doctype html><title>LMS</title><script src="scorm12.js"></script><body>');
}

const test = base.extend({
  code: [WITH_PASS_MARK, { option: true }],
  lms: async ({ page, code }, use, testInfo) => {
    const folder = testInfo.outputPath("lms");
    await unpack(page, code, folder);
    const server = await host(folder);
    // As some LMSs do, with the wrong type.
    const body = fs.readFileSync(`${folder}/course/player.wasm`);
    await page.context().route("**/player.wasm", (route) => route.fulfill({ body, contentType: "text/plain" }));
    await use({ url: server.url, folder });
    await server.close();
    fs.rmSync(folder, { recursive: true });
  },
});

/** Starts scorm-again with what an LMS had kept. Calls are logged, and those named in `broken` refuse or throw. */
async function startLms(page, lms, cmi = {}, broken = {}) {
  await page.goto(lms.url);
  await page.evaluate(
    ([cmi, broken]) => {
      const runtime = new window.Scorm12API({ logLevel: 5 });
      runtime.loadFromJSON({ ...cmi, core: { student_name: "Learner, First", ...cmi.core } });
      Object.assign(window, { runtime, broken, calls: [], API: {} });
      for (const name of ["Initialize", "GetValue", "SetValue", "Commit", "Finish", "GetLastError"]) {
        window.API[`LMS${name}`] = (...values) => {
          window.calls.push(name);
          if (window.broken[name] === "throws") throw new Error("Broken");
          return window.broken[name] ? "false" : runtime[`LMS${name}`](...values);
        };
      }
    },
    [cmi, broken],
  );
}

async function addFrame(within, src) {
  await within.evaluate(
    (src) => document.body.append(Object.assign(document.createElement("iframe"), { src, width: 900, height: 700 })),
    src,
  );
  return within.frameLocator("iframe");
}

async function launch(page, lms, cmi, broken) {
  await startLms(page, lms, cmi, broken);
  return addFrame(page, "course/index.html");
}

const kept = (page) => page.evaluate(() => window.runtime.renderCMIToJSONObject().cmi);
const count = (page, name) => page.evaluate((name) => window.calls.filter((call) => call === name).length, name);
const heading = (within, name) => within.getByRole("heading", { name, exact: true });

/** Takes the course's page away, as an LMS does, and returns what the next launch is given. */
async function leave(page) {
  await page.locator("iframe").evaluate((frame) => {
    frame.src = "about:blank";
    return new Promise((loaded) => frame.addEventListener("load", () => loaded()));
  });
  expect(await count(page, "Finish")).toBe(1);
  const { suspend_data, core } = await kept(page);
  const { lesson_status, lesson_location, score } = core;
  return { suspend_data, core: { lesson_status, lesson_location, score } };
}

async function answer(course, ...prices) {
  for (const price of prices) {
    await field(course, "Adjusted").check();
    await field(course, "New size").fill("100");
    await field(course, "New price").fill(price);
    await button(course, "Check").click();
    await course.locator(".next button").click();
  }
}

const recordOf = async (page, course) =>
  JSON.parse(await downloaded(page, () => button(course, "Download for your trainer").click()));

test("the manifest lists every file of one SCO, and has no mastery score", async ({ page, lms }) => {
  const xml = fs.readFileSync(`${lms.folder}/course/imsmanifest.xml`, "utf8");
  const found = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "application/xml");
    const ADL = "http://www.adlnet.org/xsd/adlcp_rootv1p2";
    const all = (name) => [...manifest.getElementsByTagNameNS("http://www.imsproject.org/xsd/imscp_rootv1p1p2", name)];
    return {
      version: all("schemaversion")[0].textContent,
      resources: all("resource").map((it) => [it.getAttributeNS(ADL, "scormtype"), it.getAttribute("href")]),
      mastery: manifest.getElementsByTagNameNS(ADL, "masteryscore").length,
      files: ["imsmanifest.xml", ...all("file").map((file) => file.getAttribute("href"))].sort(),
    };
  }, xml);
  const files = fs.readdirSync(`${lms.folder}/course`).sort();
  expect(found).toEqual({ version: "1.2", resources: [["sco", "index.html"]], mastery: 0, files });
});

test("a learner leaves, resumes and passes, and a worse retake leaves the pass alone", async ({ page, lms }) => {
  let course = await launch(page, lms);
  await answer(course, RIGHT[0], WRONG);
  expect(await count(page, "Commit")).toBe(2);
  let saved = await leave(page);
  expect((await kept(page)).core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "" } });

  course = await launch(page, lms, { core: { student_name: "Learner, Second" } });
  await expect(heading(course, "Question 1 of 3")).toBeVisible();
  expect((await leave(page)).core.lesson_status).toBe("incomplete");
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);

  course = await launch(page, lms, saved);
  await expect(heading(course, "Question 3 of 3")).toBeVisible();
  await answer(course, RIGHT[2]);
  await expect(course.getByRole("status")).toHaveText("The LMS has your pass.");
  const record = await recordOf(page, course);
  expect(record).toMatchObject({ name: "First Learner", attempt: 1 });
  expect(record.responses.map(({ price }) => price)).toEqual([RIGHT[0], WRONG, RIGHT[2]]);
  await button(course, "Exit").click();
  saved = await leave(page);
  expect(saved.core).toMatchObject({ lesson_status: "passed", score: { raw: "66", min: "0", max: "100" } });

  course = await launch(page, lms, saved);
  expect(await recordOf(page, course)).toEqual(record);
  await button(course, "Retake").click();
  await answer(course, WRONG, WRONG, WRONG);
  await expect(course.getByRole("status")).toContainText("This attempt is not reported");
  expect(await leave(page)).toEqual(saved);
});

test("a fail is reported, and a retake replaces it", async ({ page, lms }) => {
  const course = await launch(page, lms);
  await answer(course, RIGHT[0], WRONG, WRONG);
  expect((await kept(page)).core).toMatchObject({ lesson_status: "failed", score: { raw: "33" } });
  await button(course, "Retake").click();
  await answer(course, ...RIGHT);
  const saved = await leave(page);
  expect(saved.core).toMatchObject({ lesson_status: "passed", score: { raw: "100" } });
  expect((await recordOf(page, await launch(page, lms, saved))).attempt).toBe(2);
});

test("review mode reports nothing, and another test's data stays until it is let go", async ({ page, lms }) => {
  let course = await launch(page, lms, { core: { lesson_mode: "review" } });
  await expect(course.getByRole("status")).toContainText("nothing is reported");
  await answer(course, ...RIGHT);
  await leave(page);
  expect([await count(page, "SetValue"), await count(page, "Commit")]).toEqual([0, 0]);

  course = await launch(page, lms, { suspend_data: "1;00000000;=", core: { lesson_status: "incomplete" } });
  await expect(course.getByRole("alert")).toContainText("cannot be read");
  await answer(course, RIGHT[0]);
  expect((await kept(page)).suspend_data).toBe("1;00000000;=");
  await button(course, "Replace it with this attempt").click();
  expect((await kept(page)).suspend_data).toMatch(/^1;(?!0{8})\w{8};=$/);
});

test("a call that refuses or throws is said, and the learner keeps the record", async ({ page, lms }) => {
  for (const broken of [{ Initialize: "refuses" }, { GetValue: "throws" }, { SetValue: "throws" }, { Commit: "no" }]) {
    const course = await launch(page, lms, {}, broken);
    if (broken.Initialize || broken.GetValue) {
      await field(course, "Your name, for the record").fill("A learner");
      await button(course, "Start").click();
    }
    await answer(course, ...RIGHT);
    await expect(course.getByRole("alert")).toContainText(`LMS${Object.keys(broken)[0]}`);
    expect((await recordOf(page, course)).responses).toHaveLength(3);
  }
  await page.evaluate(() => (window.broken = {}));
  await button(page.frameLocator("iframe"), "Send again").click();
  await expect(page.frameLocator("iframe").getByRole("status")).toHaveText("The LMS has your pass.");
});

test("with no LMS, or one of another origin, it says so and still gives a record", async ({ page, lms }) => {
  const other = await host(lms.folder, { headers: {} });
  await startLms(page, other);
  const framed = await addFrame(page, `${lms.url}course/index.html`);
  await expect(framed.getByRole("alert")).toContainText("No LMS was found");
  await other.close();

  await page.goto(`${lms.url}course/index.html`);
  await field(page, "Your name, for the record").fill("A learner");
  await button(page, "Start").click();
  await field(page, "Expired").check();
  await button(page, "Check").click();
  await expect(page.locator("#verdict")).toBeVisible();
  await expect(page.locator("a:not([href^='https://'])")).toHaveCount(0);
  await button(page, "Next question").click();
  await answer(page, RIGHT[1], RIGHT[2]);
  await expect(page.getByRole("alert")).toContainText("No LMS was found");
  expect(await downloaded(page, () => button(page, "Download as text").click())).toContain("Score: 2 of 3");
  await expectAccessibleEverywhere(page);
});

test.describe("with no pass mark", () => {
  test.use({ code: NO_PASS_MARK });

  test("a window that the LMS opened reports completed, and markup in a name stays text", async ({ page, lms }) => {
    await startLms(page, lms, { core: { student_name: "<img src=x>, <b>A" } });
    const [course] = await Promise.all([
      page.waitForEvent("popup"),
      page.evaluate(() => void open("course/index.html")),
    ]);
    await answer(course, RIGHT[0]);
    await expect(course.getByText("<b>A <img src=x>")).toBeVisible();
    await expect(course.locator("img")).toHaveCount(0);
    await expectAccessibleEverywhere(course);
    const { core } = await kept(page);
    expect(core).toMatchObject({ lesson_status: "completed", score: { raw: "100" } });
    expect(core.session_time).toMatch(/^\d{2,4}:\d\d:\d\d$/);
  });
});

/** Launches the course against a stand-in, with what its server holds. */
async function launchIn(standIn, page, lms, held = {}) {
  const manifest = fs.readFileSync(`${lms.folder}/course/imsmanifest.xml`, "utf8");
  await page.goto(lms.url);
  await page.evaluate(standIn, { held, mastery: manifest.match(/masteryscore>(\d+)/)?.[1] });
  return addFrame(page, "course/index.html");
}

const onServer = (page) => page.evaluate(() => window.server);
const [STATUS, SCORE] = ["cmi.core.lesson_status", "cmi.core.score.raw"];

test("Moodle: after a failed commit, sending again brings the pass", async ({ page, lms }) => {
  const course = await launchIn(moodle, page, lms);
  await answer(course, RIGHT[0], RIGHT[1]);
  await page.evaluate(() => (window.isDown = true));
  await answer(course, RIGHT[2]);
  await button(course, "Send again").click();
  await expect(course.getByRole("alert")).toContainText("may not have");
  await page.evaluate(() => (window.isDown = false));
  await button(course, "Send again").click();
  await expect(course.getByRole("status")).toHaveText("The LMS has your pass.");
  expect(await onServer(page)).toMatchObject({
    [STATUS]: "passed",
    [SCORE]: "100",
    "cmi.suspend_data": expect.stringMatching(/;=;=;=$/),
  });
});

test("Moodle: a retake that is left part-way can be finished for credit", async ({ page, lms }) => {
  let course = await launchIn(moodle, page, lms);
  await answer(course, WRONG, WRONG, WRONG);
  await button(course, "Retake").click();
  await answer(course, RIGHT[0]);
  await button(course, "Exit").click();
  course = await launchIn(moodle, page, lms, await onServer(page));
  await answer(course, RIGHT[1], RIGHT[2]);
  await button(course, "Exit").click();
  expect(await onServer(page)).toMatchObject({ [STATUS]: "passed", [SCORE]: "100" });
});

test("Moodle: a review offers no retake, and points to a new attempt", async ({ page, lms }) => {
  let course = await launchIn(moodle, page, lms);
  await answer(course, WRONG, WRONG, WRONG);
  await button(course, "Exit").click();
  course = await launchIn(moodle, page, lms, await onServer(page));
  await expect(heading(course, "Training record")).toBeVisible();
  await expect(course.getByRole("status")).toContainText("start a new attempt in the LMS");
  await expect(button(course, "Retake")).toHaveCount(0);
});

test("Open edX: a pass stands when the test is opened again and retaken", async ({ page, lms }) => {
  await answer(await launchIn(openEdx, page, lms), ...RIGHT);
  const course = await launchIn(openEdx, page, lms, await onServer(page));
  await expect(course.getByRole("status")).toHaveText("The LMS has your pass.");
  await button(course, "Retake").click();
  await answer(course, WRONG, WRONG, WRONG);
  expect(await onServer(page)).toMatchObject({ status: "passed", grade: 100 });
});

test("Open edX: a text file of the package names the status that it reports", async ({ lms }) => {
  const texts = fs.readdirSync(`${lms.folder}/course`).filter((name) => /\.(html|js)$/.test(name));
  expect(texts.some((name) => fs.readFileSync(`${lms.folder}/course/${name}`, "utf8").includes(STATUS))).toBe(true);
});

test("a package allows as many retakes as its trainer set, each with new figures", async ({ page, lms }) => {
  await page.goto("./#/learn/trainer");
  for (const topic of ["Orders that a broker holds", "Spotting a wrong adjustment"]) await field(page, topic).uncheck();
  await field(page, "Questions").fill("1");
  await field(page, "Seed").fill("7");
  await field(page, "Retakes in an LMS").fill("1");
  await expect(page).toHaveURL(/v3\.exdate\.1\.7\.0\.each\.new\.1\./);
  await unpack(page, page.url().split("/").pop(), lms.folder);
  let course = await launch(page, lms);
  async function answerWrongly() {
    const facts = await course.locator(".facts").textContent();
    await course.getByRole("textbox").fill("2020-01-02");
    await button(course, "Check").click();
    await button(course, "See your record").click();
    return facts;
  }
  const first = await answerWrongly();
  await button(course, "Retake").click();
  expect(await answerWrongly()).not.toBe(first);
  course = await launch(page, lms, await leave(page));
  await expect(course.getByText("No retakes are left.")).toBeVisible();
  await expect(button(course, "Retake")).toHaveCount(0);
});

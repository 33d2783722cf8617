import browser from "../../playwright.config.js";

// Each generator's site is built once, which takes Docusaurus a minute or more.
export default {
  ...browser,
  testDir: ".",
  outputDir: "../../target/generators",
  fullyParallel: false,
  workers: 1,
  timeout: 600_000,
};

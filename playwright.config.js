export default {
  testDir: "tests/browser",
  testMatch: "*.spec.js",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    actionTimeout: 15_000,
    viewport: { width: 1280, height: 800 },
    // Only the offline tests want the service worker.
    serviceWorkers: "block",
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
};

import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "browser",
  reporter: "list",
  workers: 1,
  // These only end a test that hangs. None measures speed.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] },
  },
});

import { defineConfig } from "@playwright/test";
import suite from "../playwright.config";

/** Checks that need more than `npm test` does: nginx and PgBouncer, or the npm registry. */
export default defineConfig({
  outputDir: "../test-results",
  workers: 1,
  timeout: 900_000,
  expect: suite.expect,
  reporter: "list",
  use: { ...suite.use, ignoreHTTPSErrors: true },
});

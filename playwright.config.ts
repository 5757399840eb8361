import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, defineConfig } from "@playwright/test";

function chromiumOnPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/start-server.ts",
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  forbidOnly: true,
  projects: [
    { name: "journeys", testIgnore: "leaks.spec.ts", teardown: "afterwards" },
    { name: "afterwards", testMatch: "leaks.spec.ts" },
  ],
  use: {
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: existsSync(chromium.executablePath()) ? undefined : chromiumOnPath(),
      args: ["--disable-quic", "--disable-gpu"],
    },
  },
});

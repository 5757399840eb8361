import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

function chromiumOnPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  // The headless shell, which is also what Playwright installs, takes far less CPU than a whole browser.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Playwright's own Chromium if it has one, or else the system's. */
export const launchOptions: LaunchOptions = {
  executablePath: existsSync(chromium.executablePath()) ? undefined : chromiumOnPath(),
  args: ["--disable-quic", "--disable-gpu"],
};

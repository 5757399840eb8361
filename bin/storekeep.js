#!/usr/bin/env node
// A clone runs a bundle of its source, and the package what was compiled when it was packed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const source = new URL("lib/runtime/cli/main.ts", root);
const compiled = new URL("dist/lib/runtime/cli/main.js", root);

/** Slower and larger, but its stack traces name the source's files and lines. */
async function runSource() {
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: fileURLToPath(new URL("tsconfig.json", root)) });
  await import(source.href);
}

async function runBundle() {
  const options = { cwd: root, stdio: ["ignore", 2, 2] };
  if (spawnSync(process.execPath, ["--import=tsx", "lib/runtime/cli/prepare-clone.ts"], options).status !== 0)
    process.exit(1);
  process.env.STOREKEEP_BUNDLE = new URL("node_modules/.cache/storekeep/", root).href;
  await import(`${process.env.STOREKEEP_BUNDLE}main.mjs`);
}

if (existsSync(source)) {
  await import("./install.js");
  await (process.argv.includes("--dev") ? runSource() : runBundle());
} else if (existsSync(compiled)) {
  await import(compiled.href);
} else {
  console.error("This copy of Storekeep was never compiled. Pack or install it again without --ignore-scripts.");
  process.exitCode = 1;
}

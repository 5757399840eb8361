import { readdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";

// Runs the benchmarks in scripts/bench that are named as arguments, or all of them. A benchmark is a file with a
// default export. It prints its figures, and throws or sets `process.exitCode` when it misses its target.

const folder = new URL("./bench/", import.meta.url);
const benchmarks = new Map<string, () => Promise<void>>();
for (const file of readdirSync(folder).filter((name) => name.endsWith(".ts") && !name.endsWith(".test.ts"))) {
  const loaded = (await import(new URL(file, folder).href)) as { default?: () => Promise<void> };
  if (loaded.default) benchmarks.set(file.replace(/\.ts$/, ""), loaded.default);
}

const named = process.argv.slice(2);
const unknown = named.filter((name) => !benchmarks.has(name));
if (unknown.length > 0) {
  console.error(`No such benchmark: ${unknown.join(", ")}. Choose from: ${[...benchmarks.keys()].join(", ")}`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0]?.model ?? "CPU"}, ${gigabytes} GB, Node ${process.versions.node}`);
for (const name of named.length > 0 ? named : benchmarks.keys()) {
  console.log(`\n${name}`);
  await benchmarks.get(name)?.();
}

// A thread does not inherit the loader of TypeScript, so its first file is JavaScript.
import { existsSync } from "node:fs";
import { setPriority } from "node:os";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

const root = new URL("../../../", import.meta.url);
const tsconfig = fileURLToPath(new URL("tsconfig.json", root));
const bundle = process.env.STOREKEEP_BUNDLE;
const isCompiled = !existsSync(tsconfig);
if (!bundle && !isCompiled) (await import("tsx/esm/api")).register({ tsconfig });

function locate(file) {
  if (isCompiled) return new URL(file.replace(/\.ts$/, ".js"), root);
  return bundle ? new URL(`${basename(file, ".ts")}.mjs`, bundle) : new URL(file, root);
}

// On Linux a priority belongs to one thread, so this one gives way to the thread that answers requests.
try {
  if (process.platform === "linux") setPriority(10);
} catch {
  // The process already runs at a lower one.
}

export default async function run({ file, input }) {
  const { default: task } = await import(locate(file).href);
  try {
    return { output: await task(input) };
  } catch (error) {
    // An error loses its class and fields on the way back.
    if (error?.[Symbol.for("storekeep.problem")]) return { problem: { code: error.code, options: error.options } };
    throw error;
  }
}

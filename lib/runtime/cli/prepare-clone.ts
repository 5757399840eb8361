// `bin/storekeep.js` runs this in a process of its own, so that the one which serves never loads a compiler.
import { StartupError } from "@/lib/core/config/startup-error";
import { bundleServer } from "./build";

try {
  await bundleServer();
} catch (error) {
  console.error(error instanceof StartupError ? error.message : error);
  process.exitCode = 1;
}

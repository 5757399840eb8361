import { spawnSync } from "node:child_process";
import { buildPages, generateClient } from "@/lib/cli/build";

function run(command: string): void {
  console.log(`\n> ${command}`);
  if (spawnSync(command, { stdio: "inherit", shell: true }).status !== 0) process.exit(1);
}

await generateClient();
run("prettier --check --log-level warn .");
run("eslint --max-warnings 0");
run("tsc");
run("vitest run");
await buildPages();
run("playwright test");

import { spawn } from "node:child_process";
import { once } from "node:events";
import { generateApiTypes, generateClient } from "@/lib/runtime/cli/build";
import { summarizeFailures } from "./failure-summary";

/** A CI log may show no more than its last 90 lines. */
const linesOfFailures = 70;

const started = performance.now();
const results: { name: string; time: string; hasPassed: boolean; output: string }[] = [];

function since(start: number): string {
  const seconds = Math.round((performance.now() - start) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** A failure stops nothing else, so that one run shows every fault and leaves no process behind. */
async function run(name: string, command: string): Promise<boolean> {
  console.log(`\n> ${command}`);
  const start = performance.now();
  const child = spawn(command, { stdio: ["ignore", "pipe", "pipe"], shell: true });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      process.stdout.write(text);
    });
  const [status] = (await once(child, "close")) as [number | null];
  results.push({ name, time: `${since(start)}, ending at ${since(started)}`, hasPassed: status === 0, output });
  return status === 0;
}

await generateClient();

const build = run("build", "node bin/storekeep.js build");
const browse = async (name: string, project: string): Promise<boolean> =>
  (await build) && run(name, `playwright test --project ${project} --output test-results/${project}`);

if (process.argv.includes("--slow")) {
  // `npm run check`. The crawls and crashes get a server of their own, with the demo's data untouched.
  await Promise.all([
    run("slow tests", "vitest run --maxWorkers 1 --project slow").then(() => browse("long journeys", "long")),
    browse("crawls and crashes", "slow"),
  ]);
} else {
  // With two workers, vitest takes up whatever the other lanes leave of two cores.
  await Promise.all([
    run("tests", "vitest run --project api --project unit --project alone"),
    browse("journeys", "journeys"),
    // The build rewrites types that the compiler reads.
    build
      .then(generateApiTypes)
      .then(
        () => run("types and lint", "node --max-semi-space-size=64 scripts/lint/run.js"),
        (error: Error) =>
          results.push({ name: "API types", time: since(started), hasPassed: false, output: error.message }),
      )
      .then(() =>
        run(
          "format",
          "node --max-semi-space-size=64 node_modules/prettier/bin/prettier.cjs --check --cache --log-level warn .",
        ),
      ),
  ]);
}

console.log();
for (const { name, time, hasPassed } of results) console.log(`${hasPassed ? "passed" : "FAILED"}  ${name}: ${time}`);
const failed = results.filter(({ hasPassed }) => !hasPassed);
for (const { name, output } of failed)
  console.log(
    [`\nFailed in ${name}:`, ...summarizeFailures(output, Math.floor(linesOfFailures / failed.length))].join("\n"),
  );
if (failed.length > 0) process.exitCode = 1;

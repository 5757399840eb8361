import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import lockfile from "proper-lockfile";
import { isCompiled, projectRoot } from "@/lib/core/config/project-root";
import { StartupError } from "@/lib/core/config/startup-error";

interface Step {
  name: string;
  sources: string[];
  /** Holds the hash of the sources that the output beside it was made from. */
  stamp: string;
  program: string;
  args: string[];
}

function filesUnder(path: string): string[] {
  const full = join(projectRoot, path);
  if (!existsSync(full) || /\.test(ing|-d)?\.ts$|^lib.(testing|core.db.generated)$/.test(path)) return [];
  return statSync(full).isFile() ? [path] : readdirSync(full).flatMap((name) => filesUnder(join(path, name)));
}

function hashOf(sources: string[]): string {
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesUnder).sort())
    hash.update(file).update(readFileSync(join(projectRoot, file)));
  return hash.digest("hex");
}

async function runQuietly({ name, program, args }: Step, sourceHash: string): Promise<void> {
  // Nodes that each build the same source must agree on the ids of the build and its actions. No action closes over
  // a value, so the key that salts those ids encrypts nothing and need not be secret.
  const ids = {
    STOREKEEP_BUILD_ID: sourceHash.slice(0, 20),
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.from(sourceHash, "hex").toString("base64"),
  };
  const env = {
    ...process.env,
    ...ids,
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    CHECKPOINT_DISABLE: "1",
  } as const;
  const child = spawn(process.execPath, [createRequire(import.meta.url).resolve(program), ...args], {
    cwd: projectRoot,
    env,
  });
  const stopChild = (): void => void child.kill();
  process.once("exit", stopChild);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
  const [status] = (await once(child, "close")) as [number | null];
  process.off("exit", stopChild);
  if (status !== 0) throw new StartupError(`${output}\n${name} failed.`);
}

async function runIfChanged(step: Step): Promise<void> {
  if (isCompiled) return;
  const stamp = join(projectRoot, step.stamp);
  const wanted = hashOf(step.sources);
  const isCurrent = (): boolean => existsSync(stamp) && readFileSync(stamp, "utf8") === wanted;
  if (isCurrent()) return;
  // Installations that share a clone may start at the same moment.
  const lockfilePath = join(projectRoot, ".build.lock");
  const release = await lockfile.lock(projectRoot, {
    lockfilePath,
    retries: { retries: 1800, factor: 1 },
    onCompromised: () => undefined,
  });
  try {
    if (isCurrent()) return;
    console.error(`${step.name}…`);
    await runQuietly(step, wanted);
    writeFileSync(stamp, wanted);
  } finally {
    await release();
  }
}

export function generateClient(): Promise<void> {
  return runIfChanged({
    name: "Generating the database client",
    sources: ["prisma/schema", "package-lock.json"],
    stamp: "lib/core/db/generated/stamp",
    program: "prisma/build/index.js",
    args: ["generate"],
  });
}

/**
 * Writes `client/generated/api.d.ts` from the OpenAPI document. `client` needs it to be type-checked, not to run, and
 * a package must hold it beside the client's declarations. It needs the development dependencies.
 */
export async function generateApiTypes(): Promise<void> {
  await generateClient();
  await runIfChanged({
    name: "Generating the API client's types",
    sources: ["lib", "scripts/write-api-types.ts", "package-lock.json"],
    stamp: "client/generated/stamp",
    program: "tsx/cli",
    args: ["scripts/write-api-types.ts"],
  });
}

export const bundleFolder = "node_modules/.cache/storekeep";

export async function bundleServer(): Promise<void> {
  await generateClient();
  await runIfChanged({
    name: "Bundling the server",
    sources: ["lib", "prisma/schema", "scripts/bundle-server.ts", "package.json", "package-lock.json"],
    stamp: `${bundleFolder}/stamp`,
    program: "tsx/cli",
    args: ["scripts/bundle-server.ts"],
  });
}

export function buildPages(): Promise<void> {
  return runIfChanged({
    name: "Building the pages",
    sources: [
      "app",
      "components",
      "lib",
      "public",
      "prisma/schema",
      "middleware.ts",
      "next.config.js",
      "package-lock.json",
    ],
    stamp: ".next/stamp",
    program: "next/dist/bin/next",
    args: ["build"],
  });
}

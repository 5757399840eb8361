import { fork, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createWriteStream, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { SMTPServer } from "smtp-server";
import { freePort } from "@/lib/core/db/embedded/server";
import { quantile, report } from "./contest";
import { disturbances, longWorkbook, variantOf, type Disturbance, type Scene } from "./disturbances";
import { residentMegabytes, type BenchInstallation } from "./installation";
import { scale, signInCustomer, signInOwners, withLargeStore } from "./large-store";
import type { Errand, Timings } from "./neighbour";

/** The least that each disturbance is watched for. */
const seconds = Number(process.env.BENCH_SECONDS ?? 20);

interface Watch extends Timings {
  outcome: string;
  megabytes: number;
}

/** Has `neighbour` shop in the small store while the large one is disturbed. */
async function watch(scene: Scene, neighbour: ChildProcess, errand: Errand, disturb: Disturbance): Promise<Watch> {
  const until = performance.now() + seconds * 1000;
  const isOn = (): boolean => performance.now() < until;
  const failures: string[] = [];
  let [isDisturbed, megabytes] = [true, 0];
  async function weigh(): Promise<void> {
    for (; isOn() || isDisturbed; await sleep(250)) megabytes = Math.max(megabytes, await residentMegabytes(scene.pid));
  }
  neighbour.send(errand);
  const disturbing = disturb(scene, isOn).catch((error: Error) => (failures.push(error.message), "failed"));
  const [outcome] = await Promise.all([disturbing.finally(() => (isDisturbed = false)), weigh()]);
  neighbour.send("stop");
  const [seen] = (await once(neighbour, "message")) as [Timings];
  return { ...seen, outcome, megabytes, failures: [...failures, ...seen.failures] };
}

async function compare(
  installation: BenchInstallation,
  neighbour: ChildProcess,
  silenceMail: () => void,
): Promise<void> {
  const rows = disturbances(longWorkbook());
  const stores = await signInOwners(installation);
  const [shoppers, neighbours]: [string[], string[]] = [[], []];
  for (let customer = 1; customer <= 14; customer++) {
    shoppers.push(await signInCustomer(installation, stores.large, customer));
    neighbours.push(await signInCustomer(installation, stores.small, customer));
  }
  const scene = { ...installation, ...stores, shoppers, silenceMail };
  const errand = { url: scene.url, shoppers: neighbours, variant: await variantOf(scene, stores.small, "SKU-1") };
  const nothing: Disturbance = () => Promise.resolve("");
  await watch(scene, neighbour, errand, nothing);
  const quiet = await watch(scene, neighbour, errand, nothing);
  if (quiet.failures.length > 0) throw new Error(quiet.failures[0]);
  const p95 = (times: number[]): number => quantile(times, 0.95);
  console.log(
    `  At scale ${scale}. Quiet p95: checkout ${p95(quiet.checkout).toFixed(0)} ms, page ${p95(quiet.page).toFixed(0)} ms`,
  );
  for (const [name, disturb] of Object.entries(rows)) {
    if (!name.includes(process.env.BENCH_ONLY ?? "")) continue;
    const seen = await watch(scene, neighbour, errand, disturb);
    console.log(`  In the large store, ${name}: ${seen.outcome}`);
    for (const what of ["checkout", "page"] as const)
      report(`p95 of ${seen[what].length} × ${what}, against quiet`, [p95(seen[what]) / p95(quiet[what])], { most: 3 });
    report(["failures", ...seen.failures.slice(0, 1)].join(", such as "), [seen.failures.length], { most: 0 });
    report("MB", [seen.megabytes], { most: 600 });
  }
}

/** What a small store's shoppers feel of each thing that a large one can do, with the default pool and rate limits. */
export default async function neighbours(): Promise<void> {
  const mail = { folder: "", isSilent: false };
  const smtp = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    disabledCommands: ["STARTTLS"],
    closeTimeout: 100,
    onConnect: (_session, greet) => void (mail.isSilent || greet()),
    onData(message, _session, done) {
      const file = join(mail.folder, randomUUID());
      pipeline(message, createWriteStream(file)).then(() => (renameSync(file, `${file}.eml`), done()), done);
    },
  }).on("error", () => undefined);
  const port = await freePort();
  smtp.listen(port, "127.0.0.1");
  const neighbour = fork(new URL("neighbour.ts", import.meta.url));
  try {
    await withLargeStore(
      (installation) => {
        mkdirSync((mail.folder = join(installation.dataDir, "mail")), { recursive: true });
        return compare(installation, neighbour, () => (mail.isSilent = true));
      },
      { SMTP_URL: `smtp://127.0.0.1:${port}`, RATE_LIMIT_PER_MINUTE: "", ACCESS_TOKEN_EXPIRE_MINUTES: "600" },
    );
  } finally {
    neighbour.kill();
    smtp.close();
  }
}

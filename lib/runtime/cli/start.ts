import cluster from "node:cluster";
import { setFlagsFromString } from "node:v8";
import { isCompiled, projectRoot } from "@/lib/core/config/project-root";
import { settings } from "@/lib/core/config/settings";
import { StartupError } from "@/lib/core/config/startup-error";
import { SECOND } from "@/lib/core/config/time";
import { repeat } from "@/lib/core/jobs/repeat";
import { pluginViews } from "@/lib/operation/plugin-pages";
import { createListener } from "@/lib/runtime/server/listen";
import { setUpInstallation } from "@/lib/identity/users/first-admin";
import { buildPages } from "./build";
import { withInstallation } from "./installation";
import { startWorkers } from "./workers";

export interface StartOptions {
  demo?: boolean;
  dev?: boolean;
  workers: string;
}

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The listeners stay: npm passes on the Ctrl-C that this process also gets, and the second must not end it. */
function stopRequested(): Promise<"stop"> {
  return new Promise((resolve) => signals.forEach((signal) => process.on(signal, () => resolve("stop"))));
}

const loadServer = (): Promise<typeof import("@/lib/runtime/server/serve")> => import("@/lib/runtime/server/serve");

/** A worker takes its share of the port last, so that it is handed no request before it can answer. */
function runWorker(stop: Promise<unknown>): Promise<void> {
  return withInstallation(async () => {
    const listener = createListener();
    const stopServing = await (await loadServer()).serve(listener, false);
    await listener.listen();
    await stop;
    await stopServing();
  });
}

export async function start({ demo, workers, ...options }: StartOptions): Promise<void> {
  if (options.dev && isCompiled) console.error("--dev needs the source, as in a clone. Serving the built pages.");
  const dev = Boolean(options.dev) && !isCompiled;
  if (demo) process.env.TEST_PAYMENTS ||= "true";
  const { APP_URL, ADMIN_URL, CONFIG_FILE, DATA_DIR, SMTP_URL } = settings();
  const count = Number(workers);
  if (!Number.isInteger(count) || count < 1 || count > 16)
    throw new StartupError("--workers must be a whole number from 1 to 16");
  if (count > 1 && dev) throw new StartupError("--workers cannot be used with --dev");
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_MANUAL_SIG_HANDLE: "1" });
  // With memory to spare, V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString("--heap-growing-percent=20");
  // Once V8 has guessed that a request's objects live long, it makes them in the old heap and collects that every second.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // Node would keep the maps of Next.js and of every page in memory, though Next.js leaves stacks unmapped.
  if (!dev) process.setSourceMapsEnabled(false);
  process.chdir(projectRoot);
  const stop = stopRequested();
  if (cluster.isWorker) return runWorker(stop);

  // The port is taken first, so that a busy one is reported before any slow work begins.
  const listener = createListener();
  await listener.listen();
  if (!dev && (await Promise.race([buildPages(), stop])) === "stop") return;

  await withInstallation(async ({ alreadyRunning, databaseUrl, revive }) => {
    if (alreadyRunning)
      throw new StartupError(`DATA_DIR ${DATA_DIR} is in use by a running Storekeep. Give each its own.`);
    const admin = await setUpInstallation();
    if (admin)
      console.log(
        `\nThe first admin, shown only this once:\n  Username: ${admin.username}\n  Password: ${admin.password}`,
      );
    if (demo) console.log(await (await import("@/lib/runtime/demo/fill-demo")).fillDemo());

    const stopServing =
      count === 1
        ? await (await loadServer()).serve(listener, dev)
        : await listener.close().then(() => startWorkers(count, { CONFIG_FILE, DATA_DIR, DATABASE_URL: databaseUrl }));
    console.log(`\nStorekeep is ready at ${APP_URL}\n  Admin portal: ${ADMIN_URL ?? APP_URL}/admin/login`);
    if (pluginViews.length > 0) console.log(`  Plugins: ${pluginViews.map(({ name }) => name).join(", ")}`);
    if (!SMTP_URL)
      console.log("  Mail is saved to files. Read it with: npm run -s cli -- mail (or npx storekeep mail)");
    const stopWatching = revive && repeat("restarting the embedded database", 2 * SECOND, revive);
    await stop;
    await stopWatching?.();
    await stopServing();
  });
}

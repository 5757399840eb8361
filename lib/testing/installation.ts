import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, inject, vi } from "vitest";
import { parseSettings, settings } from "@/lib/core/config/settings";
import { decrypt, loadKeyring } from "@/lib/core/crypto/keyring";
import { pool, separatePool } from "@/lib/core/db/pool";
import { drainQueue } from "@/lib/core/jobs/worker";
import { deliverMail } from "@/lib/core/mail/deliver-mail";
import { mailFolder } from "@/lib/core/mail/mail-folder";
import { jobs } from "@/lib/runtime/registry/jobs";
import { handleRequests } from "@/lib/runtime/server/handle-request";
import { watched } from "@/lib/runtime/server/watch";
import { setUpInstallation } from "@/lib/identity/users/first-admin";
import { password, site, unique } from "./api";
import { createDatabase, leaveDatabase, openEmptyDatabase } from "./databases";
import { mailIn } from "./mail-reader";

// Importing this file gives a test file its own installation: an empty database, and the real API on a loopback port.
// Other modules are loaded once for many files (see vitest.config.ts), so only this one may add hooks as it loads.

export { createDatabase };

const defaults = { BCRYPT_COST: "4", RATE_LIMIT_PER_MINUTE: "0", LOG_LEVEL: "error", ADMIN_PASSWORD: password };
const server = createServer(watched(handleRequests(async (_request, response) => void response.end("a page"))));

/** Changes settings until the end of the test. */
export function configure(changed = {}) {
  const DATA_DIR = join(inject("postgres").folder, site.dataFolder);
  for (const name of Object.keys(settings())) delete settings()[name];
  Object.assign(settings(), parseSettings({ ...defaults, DATA_DIR, ...changed }));
}

async function* readMail() {
  await runJobs();
  yield* mailIn(mailFolder());
}

/** The addresses of the mails in the queue, by job. */
const recipients = new Map();

/** Delivers only the mail that waits for this address. All the rest, with its PDFs, would take far longer. */
async function* readMailTo(email) {
  const waiting = await sql(
    `SELECT id, payload FROM graphile_worker._private_jobs
     WHERE task_id = (SELECT id FROM graphile_worker._private_tasks WHERE identifier = $1)
       AND run_at <= now() AND attempts = 0 ORDER BY id`,
    deliverMail.name,
  );
  for (const { id, payload } of waiting) {
    if (!recipients.has(id))
      recipients.set(
        id,
        await decrypt(payload.encrypted).then(
          (text) => JSON.parse(text).to,
          () => null,
        ),
      );
    if (recipients.get(id) !== email) continue;
    const taken = await sql(
      "DELETE FROM graphile_worker._private_jobs WHERE id = $1 AND attempts = 0 RETURNING id",
      id,
    );
    if (taken.length > 0) await deliverMail.run(payload);
  }
  yield* mailIn(mailFolder());
}

/** The threads that draw PDFs and read files take a second to start, so here they outlive a pause. */
function keepThreads() {
  const threads = globalThis[Symbol.for("storekeep.file threads")];
  if (threads) threads.options.idleTimeout = Infinity;
}

beforeAll(async () => {
  site.dataFolder = unique("data");
  configure();
  process.env.JWT_SECRET_KEY = randomBytes(32).toString("hex");
  delete process.env.JWT_SECRET_KEY_PREVIOUS;
  // An earlier file's rows would show in plans and counts of pages, and its prepared statements fit only its schema.
  const mustBeNew = /EXPLAIN|ANALYZE|pg_stat|ALTER TABLE|restoreBackup/.test(
    readFileSync(expect.getState().testPath, "utf8"),
  );
  site.databaseUrl = await openEmptyDatabase({ mustBeNew });
  await loadKeyring();
  await setUpInstallation();
  await once(server.listen(0, "127.0.0.1"), "listening");
  site.url = `http://127.0.0.1:${server.address().port}`;
  Object.assign(site, { readMail, readMailTo });
});

afterEach(() => {
  vi.useRealTimers();
  configure();
  keepThreads();
});

afterAll(async () => {
  server.closeAllConnections();
  server.close();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  Object.assign(site, { headers: {}, onlyJobs: undefined });
  // Every file calls from the same address, and the next must not inherit this one's allowance.
  for (const key of Object.getOwnPropertySymbols(globalThis))
    if (key.description?.startsWith("storekeep.limiters")) delete globalThis[key];
  await leaveDatabase();
});

const jobPools = new WeakMap();

/** A new connection costs more than most jobs do, so the queue keeps one until the database is closed. */
function jobPool() {
  const main = pool();
  if (!jobPools.has(main)) {
    const [own, end] = [separatePool(1), main.end.bind(main)];
    main.end = () => Promise.all([own.end(), end()]);
    jobPools.set(main, own);
  }
  return jobPools.get(main);
}

export async function runJobs() {
  const due = await sql("SELECT FROM graphile_worker.jobs WHERE run_at <= now() LIMIT 1");
  if (due.length > 0)
    await drainQueue(
      jobs.filter(({ name }) => site.onlyJobs?.includes(name) ?? true),
      jobPool(),
    );
}

/** Leaves every other kind of job in the queue, until the end of the file. */
export function runOnly(...names) {
  site.onlyJobs = names;
}

/** As the database's superuser, past every policy. */
export async function sql(text, ...values) {
  return (await pool().query(text, values.length > 0 ? values : undefined)).rows;
}

/** Stops the clock if it is running, and moves it on. Timers keep running. */
export function travel(milliseconds = 0) {
  if (!vi.isFakeTimers()) vi.useFakeTimers({ toFake: ["Date"], now: Math.ceil(Date.now() / 1000) * 1000 });
  vi.setSystemTime(Date.now() + milliseconds);
}

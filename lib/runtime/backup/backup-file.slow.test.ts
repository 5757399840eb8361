import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { TOTP } from "otpauth";
import { beforeAll, expect, test } from "vitest";
import { applyStockChanges } from "@/lib/commerce/inventory/jobs";
import { sealEvents } from "@/lib/core/audit/seal-events";
import { verifyChain } from "@/lib/core/audit/verify-chain";
import { settings } from "@/lib/core/config/settings";
import { loadKeyring } from "@/lib/core/crypto/keyring";
import { closeDatabase, openDatabase } from "@/lib/core/db/open";
import { pool } from "@/lib/core/db/pool";
import { foldTotals } from "@/lib/core/db/running-totals";
import { everything, transact } from "@/lib/core/db/transact";
import { fillDemo } from "@/lib/runtime/demo/fill-demo";
import { startWorker } from "@/lib/core/jobs/worker";
import { mailTo, newEmail, nobody, ok, outcome, password } from "@/lib/testing/api";
import { createDatabase, sql } from "@/lib/testing/installation";
import { logIn, newStore, signIn } from "@/lib/testing/people";
import { setUpInstallation } from "@/lib/identity/users/first-admin";
import { readLines, restoreBackup, writeBackup } from "./backup-file";

let file, store, totp, picture, invited, contents;

/** A digest of each table, as the superuser sees it. */
async function digests() {
  const tables = await sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'
    AND tablename NOT IN ('migrations', 'plugin_migrations', 'data_keys', 'rate_limits', 'job_workers', 'shop_changes')`);
  const digest = ({ tablename }) =>
    `SELECT '${tablename}' AS name, md5(string_agg(to_jsonb(t)::text, '' ORDER BY to_jsonb(t)::text)) FROM ${tablename} t`;
  await applyStockChanges.run();
  await foldTotals();
  return sql(`${tables.map(digest).join(" UNION ALL ")} ORDER BY 1`);
}

/** Another installation, started once, with a secret of its own and a login that is no superuser unless asked. */
async function moveToEmptyInstallation(login) {
  if (login) await sql(`CREATE ROLE ${login} LOGIN PASSWORD 'secret'`);
  const url = await createDatabase(login ? `OWNER ${login}` : "");
  await closeDatabase();
  process.env.JWT_SECRET_KEY = `another secret for ${url.pathname} alone`;
  await openDatabase(Object.assign(url, login && { username: login, password: "secret" }).href);
  await loadKeyring();
  await setUpInstallation();
}

beforeAll(async () => {
  await fillDemo();
  store = await newStore();
  totp = new TOTP({ secret: (await ok(store.owner.post("/auth/totp", { password }))).secret });
  await ok(store.owner.post("/auth/totp/confirm", { otp: totp.generate() }));
  const [{ images }] = (await ok(nobody.get("/shop/hearth/products"))).items;
  picture = { path: images[0].url.replace("/api/v1", "") };
  picture.bytes = await ok(nobody.get(picture.path));
  await sealEvents();
  invited = newEmail();
  await ok(store.owner.post(`${store.path}/invitations`, { email: invited, role_id: store.roles.staff }));
  mkdirSync(settings().DATA_DIR, { recursive: true });
  file = join(settings().DATA_DIR, "backup.gz");
  await writeBackup(file);
  contents = await digests();
});

test("the scope that a backup and a migration run in opens every row of every table", async () => {
  const count = contents.map(({ name }) => `SELECT '${name}' AS name, count(*)::int FROM ${name}`).join(" UNION ALL ");
  expect(await transact(everything, (db) => db.$queryRawUnsafe(`${count} ORDER BY 1`))).toEqual(
    await sql(`${count} ORDER BY 1`),
  );
});

test("only its owner can read a backup, and an installation that is in use refuses one", async () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await expect(restoreBackup(readLines(file))).rejects.toThrow(/has stores or users/);
});

test("a backup that is damaged, cut short or no backup changes nothing, and a whole one brings back every row", async () => {
  await moveToEmptyInstallation();
  const whole = readFileSync(file);
  const text = gunzipSync(whole).toString();
  const damaged = [
    [whole.subarray(0, whole.length - 500), /cannot be read|cut short/],
    [gzipSync(text.slice(0, text.lastIndexOf("\nusers "))), /cut short/],
    [gzipSync("name,price\n"), /not a Storekeep backup/],
    ["plain text", /cannot be read/],
  ];
  const empty = await digests();
  for (const [bytes, message] of damaged) {
    writeFileSync(`${file}.bad`, bytes);
    await expect(restoreBackup(readLines(`${file}.bad`))).rejects.toThrow(message);
  }
  expect(await digests()).toEqual(empty);
  await restoreBackup(readLines(file));
  expect(await digests()).toEqual(contents);
});

test("passwords, second factors, pictures, waiting mail and the audit chain work after a restore by a plain owner", async () => {
  await moveToEmptyInstallation("restorer");
  await restoreBackup(readLines(file));
  expect(await outcome(logIn(store.owner.email))).toBe("401 otp_required");
  const owner = await signIn(store.owner.email, { otp: totp.generate({ timestamp: Date.now() + 30_000 }) });
  expect(await outcome(owner.post(`${store.path}/products`, { title: "After", variants: [{ price: 1 }] }))).toBe("201");
  expect(await ok(nobody.get(picture.path))).toEqual(picture.bytes);
  expect(await mailTo(invited)).toHaveLength(1);
  await sealEvents();
  expect(await verifyChain()).toMatchObject({ intact: true });
});

test("a restore is refused while any node works on the database, and opening one for a backup migrates nothing", async () => {
  await moveToEmptyInstallation();
  const stop = await startWorker([{ name: "idle", run: async () => {} }]);
  await expect(restoreBackup(readLines(file))).rejects.toThrow(/Stop this installation/);
  await stop();
  await restoreBackup(readLines(file));

  const [{ name }] = await sql("DELETE FROM migrations WHERE name = (SELECT max(name) FROM migrations) RETURNING name");
  const url = pool().options.connectionString;
  await closeDatabase();
  await openDatabase(url, { asItIs: true });
  await writeBackup(`${file}.old`);
  expect((await readLines(`${file}.old`).next()).value).not.toContain(name);
});

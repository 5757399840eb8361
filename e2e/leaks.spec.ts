import { readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { password, site } from "@/lib/testing/api";
import { dataDir, demoPassword, expect, test } from "./support/test";

const read = (file) => readFileSync(join(dataDir, file), "utf8");

async function dumpDatabase() {
  const port = read("postgres/postmaster.pid").split("\n")[3];
  const client = new pg.Client(`postgres://storekeep:${read("database-password")}@127.0.0.1:${port}/postgres`);
  await client.connect();
  const { rows: tables } = await client.query(
    "SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker')",
  );
  const rows = [];
  for (const { name } of tables) rows.push(...(await client.query(`SELECT t::text AS row FROM ${name} t`)).rows);
  await client.end();
  return rows.map(({ row }) => row).join("\n");
}

test("after the whole suite, no password or usable token is in the logs or the database", async () => {
  const secrets = [password, "Brand-New-Key-42", "Another-Shop-Key-5", "Password1!", read("secret")];
  for await (const { links } of site.readMail()) {
    // An unsubscribe link opens nothing, and stays the same for good.
    secrets.push(
      ...links
        .filter((link) => !link.includes("unsubscribe"))
        .flatMap((link) => new URL(link).searchParams.getAll("token")),
    );
  }
  const database = await dumpDatabase();
  expect(database).toContain("admin@example.com");
  expect(database).not.toContain(demoPassword());

  for (const [place, text] of Object.entries({
    database,
    log: read("output.log"),
    "database log": read("postgres/server.log"),
  })) {
    expect(
      secrets.filter((secret) => text.includes(secret)),
      place,
    ).toEqual([]);
    const signedToken = /eyJ[\w-]+\.eyJ[\w-]+\.[\w-]+/;
    const totpSecretOrRecoveryCode = /\b[A-Z2-7]{32}\b|\b([A-Z2-7]{6}-){3}[A-Z2-7]{6}\b/;
    expect(
      [signedToken, totpSecretOrRecoveryCode].map((pattern) => pattern.exec(text)?.[0]),
      place,
    ).toEqual([undefined, undefined]);
  }
});

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Logger, runMigrations } from "graphile-worker";
import pg from "pg";
import { generateClient } from "@/lib/runtime/cli/build";
import { startEmbeddedServer } from "@/lib/core/db/embedded/server";
import { migrate } from "@/lib/core/db/migrate";
import { createPool } from "@/lib/core/db/pool";

async function migrateTemplate(url) {
  const pool = createPool(url, 2);
  await runMigrations({ pgPool: pool, logger: new Logger(() => () => undefined) });
  const client = await pool.connect();
  try {
    await client.query("BEGIN");
    await migrate(client);
    await client.query("COMMIT");
  } finally {
    client.release();
    await pool.end();
  }
}

/** One PostgreSQL for the whole run, in a temporary folder. Test files work on copies of `migrated`. */
export default async function startDatabase({ provide }) {
  await generateClient();
  const folder = mkdtempSync(join(tmpdir(), "storekeep-test-"));
  const server = await startEmbeddedServer(folder);
  async function stop() {
    await server.stop();
    rmSync(folder, { recursive: true });
  }
  const client = new pg.Client(server.url);
  await client.connect();
  for (const setting of ["fsync", "synchronous_commit", "full_page_writes", "autovacuum"])
    await client.query(`ALTER SYSTEM SET ${setting} = off`);
  await client.query("SELECT pg_reload_conf()");
  await client.query("CREATE DATABASE migrated");
  await client.end();
  await migrateTemplate(new URL("migrated", server.url).href).catch(async (error) => {
    await stop();
    throw error;
  });
  provide("postgres", { url: server.url, folder });
  return stop;
}

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { startEmbeddedServer } from "@/lib/db/embedded/server";

/** One PostgreSQL for the whole run, in a temporary folder. Each test file makes a database of its own in it. */
export default async function startDatabase({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "storekeep-test-"));
  const server = await startEmbeddedServer(folder);
  const client = new pg.Client(server.url);
  await client.connect();
  await client.query("ALTER SYSTEM SET fsync = off");
  await client.query("SELECT pg_reload_conf()");
  await client.end();
  provide("postgres", { url: server.url, folder });
  return async () => {
    await server.stop();
    rmSync(folder, { recursive: true });
  };
}

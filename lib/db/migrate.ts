import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { Logger, runMigrations } from "graphile-worker";
import type pg from "pg";
import { projectRoot } from "@/lib/config/project-root";
import { StartupError } from "@/lib/config/startup-error";

const folder = join(projectRoot, "prisma/migrations");

/** Applies the SQL files that this database has not seen, in name order, in the client's open transaction. */
export async function migrate(client: pg.PoolClient, pgPool: pg.Pool): Promise<string[]> {
  await runMigrations({ pgPool, noPreparedStatements: true, logger: new Logger(() => () => undefined) });
  await client.query(
    "CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())",
  );
  const done = (await client.query<{ name: string }>("SELECT name FROM migrations")).rows.map((row) => row.name);
  const known = (await readdir(folder)).filter((name) => name.endsWith(".sql")).sort();
  const unknown = done.find((name) => !known.includes(name));
  if (unknown) throw new StartupError(`The database was written by a newer Storekeep (it has migration ${unknown})`);

  // The policies bind the tables' owner too, and a migration must see every row.
  await client.query("SELECT set_config('storekeep.everything', 'on', true)");
  const pending = known.filter((name) => !done.includes(name));
  for (const name of pending) {
    await client.query(await readFile(join(folder, name), "utf8"));
    await client.query("INSERT INTO migrations (name) VALUES ($1)", [name]);
  }
  return pending;
}

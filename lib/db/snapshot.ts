import type pg from "pg";
import { StartupError } from "@/lib/config/startup-error";
import { prepareAppRole } from "./app-role";
import { migrate } from "./migrate";
import { pool } from "./pool";

/** What belongs to this database or this moment, not to the installation. */
const leftOut = ["migrations", "rate_limits", "job_workers"];

const pendingJobs = `SELECT identifier AS task, payload, run_at, max_attempts FROM graphile_worker._private_jobs j
  JOIN graphile_worker._private_tasks t ON t.id = task_id WHERE attempts < max_attempts`;

export interface Snapshot {
  migrations: string[];
  /** Each row as JSON text, which is never parsed here, so no number loses a digit. The queue is the table "jobs". */
  rows: AsyncIterable<[table: string, row: string]>;
}

async function column(client: pg.PoolClient, text: string, values: unknown[] = []): Promise<string[]> {
  return (await client.query<[string]>({ text, values, rowMode: "array" })).rows.map(([value]) => value);
}

function tables(client: pg.PoolClient): Promise<string[]> {
  return column(
    client,
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL ($1) ORDER BY 1",
    [leftOut],
  );
}

async function* readRows(client: pg.PoolClient): Snapshot["rows"] {
  const sources = (await tables(client)).map((name) => [name, client.escapeIdentifier(name)] as const);
  for (const [name, source] of [...sources, ["jobs", `(${pendingJobs})`] as const]) {
    await client.query(`DECLARE source CURSOR FOR SELECT to_jsonb(each_row)::text FROM ${source} AS each_row`);
    // Pictures and uploads are large, so the batch follows the size of the rows.
    for (let size = 1, rows; (rows = await column(client, `FETCH ${size} FROM source`)).length > 0;) {
      for (const row of rows) yield [name, row];
      size = Math.min(size * 2, 2000, Math.ceil(4_000_000 / Math.max(...rows.map((row) => row.length))));
    }
    await client.query("CLOSE source");
  }
}

async function inTransaction(mode: string, work: (client: pg.PoolClient) => Promise<void>): Promise<void> {
  const client = await pool().connect();
  try {
    await client.query(`BEGIN ${mode}; SET LOCAL storekeep.everything = on; SET LOCAL timezone = 'UTC'`);
    await work(client);
    await client.query("COMMIT");
  } finally {
    client.release(true);
  }
}

/** Every row as it stood at one moment, while the installation goes on serving. */
export function readSnapshot(use: (snapshot: Snapshot) => Promise<void>): Promise<void> {
  return inTransaction("ISOLATION LEVEL REPEATABLE READ READ ONLY", async (client) =>
    use({ migrations: await column(client, "SELECT name FROM migrations ORDER BY 1"), rows: readRows(client) }),
  );
}

async function insertRows(client: pg.PoolClient, table: string, rows: string[]): Promise<void> {
  const name = client.escapeIdentifier(table);
  const text =
    table === "jobs"
      ? `SELECT enqueue_job(task, payload, run_at, max_attempts)
         FROM json_to_recordset($1) AS job (task text, payload json, run_at timestamptz, max_attempts int)`
      : `INSERT INTO ${name} SELECT * FROM jsonb_populate_recordset(NULL::${name}, $1)`;
  await client.query(text, [`[${rows.join()}]`]);
}

/** Triggers would repeat work that the rows already hold, and keys and policies look for rows that may come later. */
async function loadRows(client: pg.PoolClient, rows: Snapshot["rows"]): Promise<void> {
  const names = (await tables(client)).map((name) => client.escapeIdentifier(name));
  const forced = await column(
    client,
    "SELECT oid::regclass::text FROM pg_class WHERE relforcerowsecurity AND relnamespace = 'public'::regnamespace",
  );
  const force = (word: string): string[] => forced.map((name) => `ALTER TABLE ${name} ${word} ROW LEVEL SECURITY`);
  const keys = "FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace";
  const addKeys = await column(
    client,
    `SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) ${keys}`,
  );
  const dropKeys = await column(
    client,
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) ${keys}`,
  );
  await client.query(
    [
      ...dropKeys,
      ...force("NO FORCE"),
      ...names.map((name) => `ALTER TABLE ${name} DISABLE TRIGGER USER; DELETE FROM ${name}`),
    ].join(";"),
  );

  let batch = { table: "", rows: [] as string[], size: 0 };
  for await (const [table, row] of rows) {
    if (table !== batch.table || batch.size > 1_000_000) {
      if (batch.table) await insertRows(client, batch.table, batch.rows);
      batch = { table, rows: [], size: 0 };
    }
    batch.rows.push(row);
    batch.size += row.length;
  }
  if (batch.table) await insertRows(client, batch.table, batch.rows);
  await client.query(
    [
      "SET CONSTRAINTS ALL IMMEDIATE",
      ...addKeys,
      ...force("FORCE"),
      ...names.map((name) => `ALTER TABLE ${name} ENABLE TRIGGER USER`),
    ].join(";"),
  );
}

/** Replaces an empty installation, whole or not at all: the snapshot's own schema, its rows, then the later migrations. */
export function writeSnapshot({ migrations, rows }: Snapshot): Promise<void> {
  return inTransaction("", async (client) => {
    const [used] = await column(
      client,
      "SELECT 1 WHERE EXISTS (SELECT FROM stores) OR (SELECT count(*) FROM users) > 1",
    );
    if (used)
      throw new StartupError("This installation has stores or users. Restore into an empty DATA_DIR or database.");
    const before = await tables(client);
    await client.query("DROP SCHEMA public CASCADE; CREATE SCHEMA public; DELETE FROM graphile_worker._private_jobs");
    await migrate(client, migrations);
    await loadRows(client, rows);
    await migrate(client);
    const after = await tables(client);
    const foreign = before.find((name) => !after.includes(name));
    if (foreign)
      throw new StartupError(`The database also holds the table ${foreign}. Restore into one of Storekeep's own.`);
    await prepareAppRole(client);
  });
}

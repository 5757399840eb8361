import { randomBytes } from "node:crypto";
import pg from "pg";
import { inject } from "vitest";
import { closeDatabase, openDatabase } from "@/lib/core/db/open";
import { connection, pool } from "@/lib/core/db/pool";

// A new database and new connections, which must plan every statement anew, cost more than most files' tests. So a
// worker hands its database on to its next file, with the rows that the migrations left and no others.

/** The open database, while it may be handed on. */
let kept;

async function onServer(statement) {
  const client = new pg.Client(inject("postgres").url);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

export async function createDatabase(options = "") {
  const name = `test_${randomBytes(6).toString("hex")}`;
  const url = new URL(inject("postgres").url);
  await onServer(`CREATE DATABASE ${name} ${options}`);
  url.pathname = name;
  return url;
}

/** Changes with any change to the schema, its privileges or the planner's statistics. */
async function schemaVersion() {
  const catalogs = ["class", "attribute", "proc", "trigger", "policy", "constraint", "namespace", "statistic"];
  const counts = catalogs.map((name) => `(SELECT count(*) || ' ' || sum(xmin::text::bigint) FROM pg_${name})`);
  return (await pool().query(`SELECT concat_ws(' ', ${counts}) AS version`)).rows[0].version;
}

/** SQL that gives every table the rows that it has now. */
async function takeSnapshot() {
  const { rows: tables } = await pool().query(`
    SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
    WHERE schemaname = 'public' OR schemaname = 'graphile_worker' AND tablename NOT IN ('migrations', '_private_tasks')`);
  const reads = tables.map(({ name }) => `SELECT '${name}' AS name, json_agg(t)::text AS json FROM ${name} t`);
  const { rows } = await pool().query(reads.join(" UNION ALL "));
  const refill = ({ name, json }) =>
    `INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, ${pg.escapeLiteral(json)})`;
  return [
    // No trigger fires, and no foreign key is checked.
    "SET LOCAL session_replication_role = replica",
    ...rows.map(({ name }) => `DELETE FROM ${name}`),
    ...rows.filter(({ json }) => json).map(refill),
  ].join(";");
}

async function drop() {
  const { url } = kept;
  kept = undefined;
  await closeDatabase();
  await onServer(`DROP DATABASE ${url.pathname.slice(1)} WITH (FORCE)`);
}

/** Opens a migrated database that holds no data, and answers its URL. */
export async function openEmptyDatabase({ mustBeNew }) {
  if (kept && mustBeNew) await drop();
  if (kept) await pool().query(kept.snapshot);
  else {
    const url = await createDatabase("TEMPLATE migrated");
    await openDatabase(url.href);
    kept = { url, pool: pool(), snapshot: await takeSnapshot(), version: await schemaVersion() };
  }
  return new URL(kept.url);
}

/** Drops the database if the file has changed more than its rows, or still has work running on it. */
export async function leaveDatabase() {
  const isIdle = connection.pool === kept.pool && pool().idleCount === pool().totalCount;
  if (!isIdle || (await schemaVersion()) !== kept.version) await drop();
}

import type pg from "pg";
import { batched } from "./batches";
import { pool, statementName } from "./pool";
import { begin, setLocally, settingsOf, type Prisma, type Scope } from "./transact";

export type ReadOnce = <Row extends object>(query: Prisma.Sql) => Promise<Row[]>;

interface Read {
  scope: Scope;
  query: Prisma.Sql;
}

/**
 * One plan is kept for every store. Left to itself, it would suit the tables as they were, and a store of average size.
 * lib/commerce/catalog/list-plan.test.ts fails if a release of PostgreSQL stops honouring these settings.
 */
const start = [
  "BEGIN READ ONLY",
  "SET LOCAL statement_timeout = 9000",
  "SET LOCAL lock_timeout = 5000",
  "SET LOCAL plan_cache_mode = force_generic_plan",
  ...["enable_seqscan", "enable_bitmapscan", "enable_sort", "enable_incremental_sort", "jit"].map(
    (name) => `SET LOCAL ${name} = off`,
  ),
].join(";");

/** Reads share a transaction, so each clears what the one before it has set. */
function enter({ scope }: Read, before?: Read): string {
  if (!before) return begin(scope, start);
  const cleared = settingsOf(before.scope).map(([name]): [string, string] => [name, ""]);
  return setLocally([...new Map([...cleared, ...settingsOf(scope)])]);
}

/** A read counts only if its scope was set. */
function send(client: pg.PoolClient, read: Read, before?: Read): Promise<object[]> {
  const { text, values } = read.query;
  const query = { name: statementName(text), text, values, query_timeout: 10_000 };
  return Promise.all([client.query(enter(read, before)), client.query<object>(query)]).then(
    ([, { rows }]) => rows,
    async (error: pg.DatabaseError) => {
      // An earlier read has failed, and taken the transaction with it.
      if (error.code !== "25P02" || !before) throw error;
      return (await Promise.all(await sendAll([read]))).flat();
    },
  );
}

/** Answers as soon as they are sent, so that the next reads take another connection and do not wait for these. */
async function sendAll(reads: Read[]): Promise<Promise<object[]>[]> {
  const client = await pool().connect();
  client.connection.stream.cork();
  const answers = reads.map((read, place) => send(client, read, reads[place - 1]));
  // A read that is sent again must not wait for a connection while this one is held.
  const done = client.query({ text: "COMMIT", query_timeout: 10_000 } as pg.QueryConfig);
  client.connection.stream.uncork();
  void done.then(
    () => client.release(),
    () => client.release(true),
  );
  return answers;
}

const read = batched(sendAll, 8);

/**
 * One statement, under the same role and policies as `transact`. It skips Prisma, and the reads of one moment leave in
 * one write, which suits those that are asked for most.
 */
export async function readOnce<Row extends object>(scope: Scope, query: Prisma.Sql): Promise<Row[]> {
  return (await read({ scope, query })) as Row[];
}

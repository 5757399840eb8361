import { pool, statementName } from "./pool";
import { begin, type Prisma, type Scope } from "./transact";

export type ReadOnce = <Row extends object>(query: Prisma.Sql) => Promise<Row[]>;

/**
 * One statement in a transaction of its own, under the same role and policies as `transact`. The scope, the statement
 * and the commit leave in one write and skip Prisma, which suits the reads that are asked for most.
 */
export async function readOnce<Row extends object>(scope: Scope, { text, values }: Prisma.Sql): Promise<Row[]> {
  const client = await pool().connect();
  const query = { name: statementName(text), text, values, query_timeout: 10_000 };
  try {
    client.connection.stream.cork();
    const sent = Promise.all([
      // While a table is small, the planner would scan all of it for each row of a page, and keep that plan.
      client.query(
        begin(scope, "BEGIN READ ONLY; SET LOCAL enable_seqscan = off; SET LOCAL plan_cache_mode = force_generic_plan"),
      ),
      client.query<Row>(query),
      client.query("COMMIT"),
    ]);
    client.connection.stream.uncork();
    const [, { rows }] = await sent;
    client.release();
    return rows;
  } catch (error) {
    client.release(true);
    throw error;
  }
}

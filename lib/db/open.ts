import { Logger, runMigrations } from "graphile-worker";
import { settings } from "@/lib/config/settings";
import { StartupError } from "@/lib/config/startup-error";
import { prepareAppRole, proveIsolation } from "./app-role";
import { migrate } from "./migrate";
import { connection, createPool } from "./pool";

/** Connects, migrates and proves that the policies hold. Answers the names of the migrations that it applied. */
export async function openDatabase(url: string): Promise<string[]> {
  const opened = (connection.pool = createPool(url, settings().DATABASE_POOL_SIZE));
  const client = await opened.connect().catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(`DATABASE_URL cannot be used: ${error.message || error.code}`);
  });
  try {
    const { rows } = await client.query<{ version: string; pid: number }>(
      "SELECT current_setting('server_version') AS version, pg_backend_pid() AS pid",
    );
    const version = rows[0]?.version ?? "";
    // A pooler greets its clients with a process id that it has made up.
    const isDirect = rows[0]?.pid === (client as unknown as { processID: number }).processID;
    connection.statements = isDirect ? new Map() : undefined;
    if (parseInt(version) < 15) throw new StartupError(`DATABASE_URL needs PostgreSQL 15 or later, not ${version}`);
    // One transaction under one lock: nodes may start together, and a crash leaves nothing half-migrated.
    await client.query("BEGIN; SELECT pg_advisory_xact_lock(hashtext('storekeep.migrate'))");
    await runMigrations({ pgPool: opened, noPreparedStatements: true, logger: new Logger(() => () => undefined) });
    const applied = await migrate(client);
    connection.appRole = await prepareAppRole(client);
    await client.query("COMMIT");
    await proveIsolation();
    return applied;
  } catch (error) {
    if ((error as { code?: string }).code !== "42501") throw error;
    throw new StartupError(`DATABASE_URL must log in as the owner of its database: ${(error as Error).message}`);
  } finally {
    client.release(true);
  }
}

export async function closeDatabase(): Promise<void> {
  await connection.pool?.end();
  connection.pool = undefined;
}

import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { Prisma, PrismaClient } from "./generated/client";
import { connection, pool } from "./pool";

export { Prisma };
export type Db = Prisma.TransactionClient;
export type Transact = <T>(work: (db: Db) => Promise<T>) => Promise<T>;

/** Which store-owned rows a transaction can see. PostgreSQL holds it to that, whatever its queries ask for. */
export interface Scope {
  storeId?: string | null;
  platformIds?: readonly string[];
  /** Opens this user's own memberships, for reading. */
  userId?: string;
  everything?: boolean;
}

export const noStore: Scope = {};
export const everything: Scope = { everything: true };

const clients = new WeakMap<pg.Pool, PrismaClient>();

function prisma(): PrismaClient {
  const client = clients.get(pool()) ?? new PrismaClient({ adapter: new PrismaPg(pool()), errorFormat: "minimal" });
  clients.set(pool(), client);
  return client;
}

/** The only way to a `Db`. The role and scope end with the transaction, so a pooled connection carries nothing over. */
export function transact<T>(scope: Scope, work: (db: Db) => Promise<T>, timeout = 30_000): Promise<T> {
  return prisma().$transaction(
    async (db) => {
      await db.$executeRaw`SELECT
        set_config('role', ${connection.appRole}, true),
        set_config('TimeZone', 'UTC', true),
        set_config('storekeep.store', ${scope.storeId ?? ""}, true),
        set_config('storekeep.platforms', ${scope.platformIds?.join(",") ?? ""}, true),
        set_config('storekeep.user', ${scope.userId ?? ""}, true),
        set_config('storekeep.everything', ${scope.everything ? "on" : ""}, true)`;
      return work(db);
    },
    { maxWait: 15_000, timeout },
  );
}

/** Makes other transactions that ask for the same name wait until this one ends. */
export async function lock(db: Db, name: string): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

import pg from "pg";
import { settings } from "@/lib/core/config/settings";
import { SECOND } from "@/lib/core/config/time";
import { Problem } from "@/lib/core/errors/problem";
import { isInJob } from "./background";
import { Prisma } from "./generated/client";
import { asShortWork } from "./give-way";
import { connection } from "./pool";
import { openings, prisma } from "./prisma";
import { openingOf, query } from "./query";
import { hasNeighbours, withinPart, withinShare, type Part } from "./shares";
import { takeTurn } from "./take-turns";

export { Prisma };
export type Db = Prisma.TransactionClient;
export type Transact = <T>(work: (db: Db) => Promise<T>) => Promise<T>;

/** Which store-owned rows a transaction can see. PostgreSQL holds it to that, whatever its queries ask for. */
export interface Scope {
  storeId?: string | null;
  /** Several stores, such as all of one owner's. */
  storeIds?: readonly string[];
  platformIds?: readonly string[];
  /** What this platform's market shows to anyone, for reading. */
  marketId?: string;
  /** Opens this user's own memberships, for reading. */
  userId?: string;
  everything?: boolean;
}

export const noStore: Scope = {};
export const everything: Scope = { everything: true };

/** The settings that the policies read. Those that a scope has no value for are left out. */
export function settingsOf(scope: Scope): [name: string, value: string][] {
  return Object.entries({
    "storekeep.store": scope.storeId,
    "storekeep.stores": scope.storeIds?.join(","),
    "storekeep.platforms": scope.platformIds?.join(","),
    "storekeep.market": scope.marketId,
    "storekeep.user": scope.userId,
    "storekeep.everything": scope.everything && "on",
  }).filter((setting): setting is [string, string] => Boolean(setting[1]));
}

/** Several commands in one message cannot take parameters, so the driver quotes the values. */
export function setLocally(values: [name: string, value: string][]): string {
  return values.map(([name, value]) => `SET LOCAL "${name}" = ${pg.escapeLiteral(value)}`).join(";");
}

export function begin(scope: Scope, command = "BEGIN"): string {
  return `${command};${setLocally([["role", connection.appRole], ["timezone", "UTC"], ...settingsOf(scope)])}`;
}

export interface TransactionOptions {
  /** Milliseconds for the whole transaction, and for any one statement or lock of it, where the usual are too few. */
  timeout?: number;
  /** Once this is true, the running statement is cancelled and the transaction fails. */
  isAbandoned?: () => boolean;
  /** The part of its store's share that it is kept to. A job's is `changes`. */
  part?: Part;
}

/** Whose share of the pool a scope draws on. The installation's own work has no limit. */
export function tenantOf({ storeId, storeIds, platformIds, marketId }: Scope): string | undefined {
  return storeId ?? storeIds?.[0] ?? platformIds?.[0] ?? (marketId && `market ${marketId}`);
}

/** How long a store's excess waits for one of the store's own connections. Nobody is waiting for a job. */
export function patience(): number {
  return (isInJob() ? 120 : 5) * SECOND;
}

export function statementTimeout(): number {
  return Math.ceil(settings().STATEMENT_TIMEOUT_SECONDS * SECOND);
}

/** The only way to a `Db`. The role and scope end with the transaction, so a pooled connection carries nothing over. */
export function transact<T>(
  scope: Scope,
  work: (db: Db) => Promise<T>,
  options: TransactionOptions | number = {},
): Promise<T> {
  const given: TransactionOptions = typeof options === "number" ? { timeout: options } : options;
  const { timeout, isAbandoned, part = isInJob() ? "changes" : undefined } = given;
  const tenant = tenantOf(scope);
  const statement = timeout ?? statementTimeout() * (isInJob() ? 2 : 1);
  const limits = [
    "BEGIN",
    `SET LOCAL statement_timeout = ${statement}`,
    `SET LOCAL lock_timeout = ${timeout ?? Math.ceil((statement * 2) / 3)}`,
    ...(isAbandoned ? ["SET LOCAL client_connection_check_interval = 100"] : []),
  ];
  const awaitTurn = (): Promise<void> | undefined => (tenant && hasNeighbours(tenant) ? takeTurn(tenant) : undefined);
  const opening = { sql: begin(scope, limits.join(";")), silence: statement + SECOND, isAbandoned, awaitTurn };
  async function open(): Promise<T> {
    const unavailable = (error?: unknown): never => {
      throw isAbandoned?.() ? new Problem("unavailable") : error;
    };
    if (isAbandoned?.()) unavailable();
    const times = { maxWait: 15 * SECOND, timeout: timeout ?? 2 * statement };
    const run = (db: Db): Promise<T> => (openingOf.set(db, opening), work(db));
    return openings.run(opening, () => prisma().$transaction(run, times)).catch(unavailable);
  }
  const inShare = (): Promise<T> => withinShare(tenant, patience(), timeout ? open : () => asShortWork(open));
  return tenant && part ? withinPart(tenant, part, patience(), inShare) : inShare();
}

/** Makes other transactions that ask for the same name wait until this one ends. */
export async function lock(db: Db, name: string): Promise<void> {
  await query(db, Prisma.sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
}

import { setTimeout as sleep } from "node:timers/promises";
import type PQueue from "p-queue";
import { namedQueue } from "@/lib/core/config/named-queue";
import { perProcess } from "@/lib/core/config/per-process";
import { settings } from "@/lib/core/config/settings";
import { Problem } from "@/lib/core/errors/problem";

/** Only the stores that have work running have an entry. */
const queues = perProcess("pool shares", () => new Map<string, PQueue>());
const queuesOfParts = perProcess("parts of pool shares", () => new Map<string, PQueue>());

/** How many connections one store may hold at once. */
export function shareOfPool(): number {
  return Math.ceil(settings().DATABASE_POOL_SIZE / 4);
}

/** Whether another store has work running. */
export function hasNeighbours(tenant: string): boolean {
  return queues.size > Number(queues.has(tenant));
}

/** Runs `work` when `tenant` holds less than its share of the pool, or refuses once it has waited for `patience`. */
export function withinShare<T>(tenant: string | undefined, patience: number, work: () => Promise<T>): Promise<T> {
  return tenant ? inQueue(namedQueue(queues, tenant, shareOfPool()), patience, work) : work();
}

/** Kinds of work that get only a part of their store's share, and how many connections that is. */
const parts = {
  // A search keeps a core busy throughout.
  searches: (share: number): number => Math.ceil(share / 4),
  // An import, and the changes that wait for its locks, leave a connection for reading and for checkouts.
  changes: (share: number): number => Math.max(share - 1, 2),
};

export type Part = keyof typeof parts;

/** Like `withinShare`, which `work` still has to pass. */
export function withinPart<T>(tenant: string, part: Part, patience: number, work: () => Promise<T>): Promise<T> {
  const name = `${part} ${tenant}`;
  const isInBurst = part === "searches" && queuesOfParts.has(name);
  const inTurn = isInBurst ? () => letNeighboursFinish(tenant).then(work) : work;
  return inQueue(namedQueue(queuesOfParts, name, parts[part](shareOfPool())), patience, inTurn);
}

/** Waits up to 50 ms for other stores' transactions, so that a burst of searches slows them by one search at most. */
async function letNeighboursFinish(tenant: string): Promise<void> {
  for (let tries = 0; tries < 25 && hasNeighbours(tenant); tries++) await sleep(2);
}

async function inQueue<T>(queue: PQueue, patience: number, work: () => Promise<T>): Promise<T> {
  if (queue.pending < queue.concurrency) return queue.add(work);

  const waiting = new AbortController();
  const timer = setTimeout(
    () => waiting.abort(new Problem("rate_limited", { detail: "errors.store_busy", retryAfter: 1 })),
    patience,
  );
  return queue.add(() => (clearTimeout(timer), work()), { signal: waiting.signal });
}

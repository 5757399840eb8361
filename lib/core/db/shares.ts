import { setTimeout as sleep } from "node:timers/promises";
import PQueue from "p-queue";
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

/** Whether more than one store has work running. */
export function hasNeighbours(): boolean {
  return queues.size > 1;
}

/** Runs `work` when `tenant` holds less than its share of the pool, or refuses once it has waited for `patience`. */
export function withinShare<T>(tenant: string | undefined, patience: number, work: () => Promise<T>): Promise<T> {
  return tenant ? inQueue(queues, tenant, shareOfPool(), patience, work) : work();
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
  return inQueue(queuesOfParts, name, parts[part](shareOfPool()), patience, inTurn);
}

/** Waits up to 50 ms for other stores' transactions, so that a burst of searches slows them by one search at most. */
async function letNeighboursFinish(tenant: string): Promise<void> {
  for (let tries = 0; tries < 25 && queues.size > Number(queues.has(tenant)); tries++) await sleep(2);
}

async function inQueue<T>(
  all: Map<string, PQueue>,
  name: string,
  concurrency: number,
  patience: number,
  work: () => Promise<T>,
): Promise<T> {
  const queue = all.get(name) ?? new PQueue({ concurrency }).on("idle", () => all.delete(name));
  all.set(name, queue);
  if (queue.pending < queue.concurrency) return queue.add(work);

  const waiting = new AbortController();
  const timer = setTimeout(
    () => waiting.abort(new Problem("rate_limited", { detail: "errors.store_busy", retryAfter: 1 })),
    patience,
  );
  return queue.add(() => (clearTimeout(timer), work()), { signal: waiting.signal });
}

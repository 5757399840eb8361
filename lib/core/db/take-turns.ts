import { perProcess } from "@/lib/core/config/per-process";

/** For each store that has had its turn in this round of the event loop, those of its transactions that wait for the next. */
const waiting = perProcess("turns on the thread", () => new Map<string, (() => void)[]>());

function nextRound(): void {
  for (const [tenant, queue] of waiting) {
    const next = queue.shift();
    if (next) next();
    else waiting.delete(tenant);
  }
  if (waiting.size > 0) setImmediate(nextRound);
}

/**
 * Lets one of a store's transactions go on in each round of the event loop. The thread is then shared by store, not by
 * transaction, so a store with four at once makes another wait no longer than a store with one.
 */
export function takeTurn(tenant: string): Promise<void> | undefined {
  const queue = waiting.get(tenant);
  if (queue) return new Promise((resolve) => queue.push(resolve));
  if (waiting.set(tenant, []).size === 1) setImmediate(nextRound);
  return undefined;
}

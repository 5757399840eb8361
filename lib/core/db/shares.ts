import PQueue from "p-queue";
import { perProcess } from "@/lib/core/config/per-process";
import { settings } from "@/lib/core/config/settings";
import { Problem } from "@/lib/core/errors/problem";

/** Only the stores that have work running have an entry. */
const queues = perProcess("pool shares", () => new Map<string, PQueue>());

/** How many connections one store may hold at once. */
export function shareOfPool(): number {
  return Math.ceil(settings().DATABASE_POOL_SIZE / 4);
}

/** Whether more than one store has work running. */
export function hasNeighbours(): boolean {
  return queues.size > 1;
}

/** Runs `work` when `tenant` holds less than its share of the pool, or refuses once it has waited for `patience`. */
export async function withinShare<T>(
  tenant: string | undefined,
  patience: number,
  work: () => Promise<T>,
  share = shareOfPool(),
): Promise<T> {
  if (!tenant) return work();
  let queue = queues.get(tenant);
  if (!queue) {
    queue = new PQueue({ concurrency: share }).on("idle", () => queues.delete(tenant));
    queues.set(tenant, queue);
  }
  if (queue.pending < queue.concurrency) return queue.add(work);

  const waiting = new AbortController();
  const timer = setTimeout(
    () => waiting.abort(new Problem("rate_limited", { detail: "errors.store_busy", retryAfter: 1 })),
    patience,
  );
  return queue.add(() => (clearTimeout(timer), work()), { signal: waiting.signal });
}

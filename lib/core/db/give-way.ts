import { setImmediate as nextRound, setTimeout as sleep } from "node:timers/promises";
import { perProcess } from "@/lib/core/config/per-process";
import { SECOND } from "@/lib/core/config/time";

const underWay = perProcess("short transactions", () => new Set<{ startedAt: number }>());

/** However busy the process is, long work gets a quarter of the time. */
const pausePerWork = 3;
const longestPause = SECOND;

/** Marks a transaction that long work gives way to. */
export async function asShortWork<T>(work: () => Promise<T>): Promise<T> {
  const transaction = { startedAt: performance.now() };
  underWay.add(transaction);
  try {
    return await work();
  } finally {
    underWay.delete(transaction);
  }
}

/** One that has run for longer may be waiting for the very work that would pause for it. */
function isAnyoneAhead(): boolean {
  return [...underWay].some(({ startedAt }) => performance.now() - startedAt < SECOND / 2);
}

/** The pace of work that would keep this thread and a core of the database busy for long, such as an import. */
export class Pace {
  /** How long it may still pause. Working adds to this. */
  private allowance = longestPause;
  private resumedAt = performance.now();
  private heldUpAt = -Infinity;
  private pausing?: Promise<void>;

  /** Whether it has lately been held up by more than a passing request. Its steps should then be small. */
  get isCrowded(): boolean {
    return performance.now() - this.heldUpAt < 2 * SECOND;
  }

  /** Pauses while this process has short transactions under way. Never await it under a lock that a checkout needs. */
  giveWay(): Promise<void> {
    return (this.pausing ??= this.pause().finally(() => (this.pausing = undefined)));
  }

  private async pause(): Promise<void> {
    const started = performance.now();
    this.allowance = Math.min(longestPause, this.allowance + pausePerWork * (started - this.resumedAt));
    await nextRound();
    while (isAnyoneAhead() && performance.now() - started < this.allowance) await sleep(2);
    this.resumedAt = performance.now();
    this.allowance = Math.max(0, this.allowance - (this.resumedAt - started));
    if (this.allowance < 0.9 * longestPause) this.heldUpAt = this.resumedAt;
  }
}

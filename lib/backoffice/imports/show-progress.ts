import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/lib/core/config/log";
import { SECOND } from "@/lib/core/config/time";
import type { Import } from "@/lib/core/db/models";
import { transact } from "@/lib/core/db/transact";

/**
 * Answers a function that shows how many rows are done. That takes a second connection, so nothing waits for it: when
 * the pool is busy the figure lags, and once the rows are through it is dropped.
 */
export function progressOf({ id, storeId, attempts, dryRun }: Import): (processed: number) => void {
  let [latest, shown, isWriting] = [0, 0, false];
  async function write(): Promise<void> {
    while (shown !== latest) {
      await transact(
        { storeId },
        (db) => db.$executeRaw`
          UPDATE imports SET processed = ${(shown = latest)} WHERE id = (
            SELECT id FROM imports
            WHERE id = ${id}::uuid AND status = 'running' AND phase = 'rows' AND attempts = ${attempts} AND dry_run = ${dryRun}
            FOR NO KEY UPDATE SKIP LOCKED)`,
        // With a time limit of its own, it is not among the transactions that the import gives way to.
        { timeout: 10 * SECOND },
      );
      await sleep(SECOND / 4);
    }
  }
  return (processed) => {
    latest = processed;
    if (isWriting) return;
    isWriting = true;
    void write()
      .catch((error: unknown) => log().debug({ err: error }, "an import's progress was not shown"))
      .finally(() => (isWriting = false));
  };
}

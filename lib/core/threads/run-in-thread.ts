import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type PQueue from "p-queue";
import { Piscina } from "piscina";
import { namedQueue } from "@/lib/core/config/named-queue";
import { perProcess } from "@/lib/core/config/per-process";
import { SECOND } from "@/lib/core/config/time";
import { Problem } from "@/lib/core/errors/problem";

type Answer<Output> = { output: Output } | { problem: Pick<Problem, "code" | "options"> };

const maxWaiting = 20;
const turns = perProcess("thread turns", () => new Map<string, PQueue>());
// The Node server loads this module before Next.js does, whose bundled copy could not tell where the file is.
const threadFile = perProcess("thread file", () => join(dirname(fileURLToPath(import.meta.url)), "thread.js"));

/** Two threads bound the memory that files can take. An idle one ends, and gives its memory back. */
function pool(): Piscina {
  return perProcess(
    "file threads",
    () =>
      new Piscina({
        filename: threadFile,
        execArgv: [],
        minThreads: 0,
        maxThreads: 2,
        idleTimeout: 10 * SECOND,
        // With atomics an idle thread sleeps, and never collects what its last file left.
        atomics: "disabled",
        resourceLimits: { maxOldGenerationSizeMb: 768, maxYoungGenerationSizeMb: 4 },
      }),
  );
}

/** Runs `work` after the earlier calls with this `turn`. */
function inTurn<T>(turn: string, work: () => Promise<T>): Promise<T> {
  return namedQueue(turns, turn, 1).add(work);
}

interface Options {
  /** A store's calls go one after another, so that it cannot hold both threads. */
  storeId: string;
  /** For a task that takes so much memory that only one may run, whatever its store. */
  isAlone?: true;
}

/**
 * Calls the default export of `file` on a worker thread. A clone's bundle finds such files by their names. A `Problem`
 * that it throws is thrown here.
 */
export async function runInThread<Task extends (input: never) => Promise<unknown>>(
  file: `lib/${string}-task.ts`,
  input: Parameters<Task>[0],
  { storeId, isAlone }: Options,
): Promise<Awaited<ReturnType<Task>>> {
  if ((turns.get(storeId)?.size ?? 0) >= maxWaiting) throw new Problem("rate_limited", { retryAfter: 5 });
  const run = (): Promise<Answer<Awaited<ReturnType<Task>>>> => pool().run({ file, input });
  const answer = await inTurn(storeId, isAlone ? () => inTurn(file, run) : run).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new Problem("too_large") : error;
    },
  );
  if ("problem" in answer) throw new Problem(answer.problem.code, answer.problem.options);
  return answer.output;
}

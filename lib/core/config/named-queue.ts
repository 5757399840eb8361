import PQueue from "p-queue";

/** The queue that `all` holds under `name`, or a new one. It leaves `all` once it is idle. */
export function namedQueue(all: Map<string, PQueue>, name: string, concurrency: number): PQueue {
  const queue = all.get(name) ?? new PQueue({ concurrency }).on("idle", () => all.delete(name));
  all.set(name, queue);
  return queue;
}

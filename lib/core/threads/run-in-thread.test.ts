import { expect, test, vi } from "vitest";
import { runInThread } from "./run-in-thread";

const running = vi.hoisted(() => []);
vi.mock("piscina", () => ({
  Piscina: class {
    run = ({ input }) => new Promise((resolve) => running.push({ input, end: () => resolve({ output: input }) }));
  },
}));

/** Ends the tasks round by round, and answers which ran together in each. */
async function rounds() {
  await new Promise(setImmediate);
  const round = running.splice(0);
  for (const { end } of round) end();
  return round.length > 0 ? [round.map(({ input }) => input), ...(await rounds())] : [];
}

test("a store holds one thread, whatever kinds of file it has", async () => {
  void runInThread("lib/table-task.ts", "a1", { storeId: "a" });
  void runInThread("lib/pdf-task.ts", "a2", { storeId: "a" });
  void runInThread("lib/pdf-task.ts", "b1", { storeId: "b" });
  expect(await rounds()).toEqual([["a1", "b1"], ["a2"]]);
});

test("where only one may run, stores take turns, and only the store that floods is refused", async () => {
  const decode = (storeId) =>
    runInThread("lib/photo-task.ts", storeId, { storeId, isAlone: true }).catch(({ status }) => status);
  const [flood, other] = [Array.from({ length: 30 }, () => decode("a")), decode("b")];
  expect((await rounds()).slice(0, 3)).toEqual([["a"], ["b"], ["a"]]);
  expect(await other).toBe("b");
  expect((await Promise.all(flood)).filter((answer) => answer === 429)).toHaveLength(9);
});

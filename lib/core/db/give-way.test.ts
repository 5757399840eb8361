import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { asShortWork, Pace } from "./give-way";

// On a clock that only pauses and work move.
const clock = vi.hoisted(() => ({ now: 0, onTick: () => undefined }));
vi.mock("node:timers/promises", () => ({
  setImmediate: async () => undefined,
  setTimeout: async (milliseconds) => {
    clock.now += milliseconds;
    await clock.onTick();
  },
}));

const open = [];
const begin = () => void asShortWork(() => new Promise((end) => open.push(end)));
async function endAll() {
  for (const end of open.splice(0)) end();
  await new Promise(setImmediate);
}

beforeEach(() => {
  Object.assign(clock, { now: 0, onTick: () => undefined });
  vi.spyOn(performance, "now").mockImplementation(() => clock.now);
});
afterEach(endAll);

test("with nothing else under way, long work does not pause", async () => {
  const pace = new Pace();
  await pace.giveWay();
  expect([clock.now, pace.isCrowded]).toEqual([0, false]);
});

test.each([
  [10, false],
  [300, true],
])("it pauses for a transaction of %i ms, and is then crowded: %s", async (length, isCrowded) => {
  const pace = new Pace();
  begin();
  clock.onTick = () => clock.now >= length && endAll();
  await Promise.all([pace.giveWay(), pace.giveWay()]);
  expect([clock.now, pace.isCrowded]).toEqual([length, isCrowded]);
  clock.now += 2000;
  expect(pace.isCrowded).toBe(false);
});

test("it pauses only once for a transaction that may be waiting for its locks", async () => {
  const pace = new Pace();
  begin();
  for (let step = 0; step < 10; step++, clock.now += 100) await pace.giveWay();
  expect(clock.now).toBe(500 + 10 * 100);
});

test("in a process that is never idle, it still gets a quarter of the time", async () => {
  const pace = new Pace();
  clock.onTick = () => clock.now % 100 === 0 && begin();
  begin();
  await pace.giveWay();
  const started = clock.now;
  for (let step = 0; step < 10; step++) {
    clock.now += 100;
    await pace.giveWay();
  }
  expect(clock.now - started).toBe(4 * 10 * 100);
});

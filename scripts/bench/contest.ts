import autocannon from "autocannon";

export interface Target {
  url: string;
  /** Taken in turn. */
  requests: autocannon.Request[];
  /** Only a 200 whose body holds this counts. */
  expect: string;
}

export interface Outcome {
  perSecond: number;
  /** Other answers, and requests that got none. */
  wrong: number;
  /** Of every answer, in milliseconds, by status. */
  times: Record<number, number[]>;
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? NaN;
}

export const median = (values: number[]): number => quantile(values, 0.5);

/** "median (lowest to highest)" */
export function spread(values: number[]): string {
  const [middle, low, high] = [0.5, 0, 1].map((share) => Number(quantile(values, share).toPrecision(3)));
  return `${middle} (${low} to ${high})`;
}

/** A bounded run on loopback. `overallRate` paces it; without one it goes as fast as it is answered. */
export function drive(target: Target, seconds: number, connections = 16, overallRate?: number): Promise<Outcome> {
  let right = 0;
  const times: Outcome["times"] = {};
  const onResponse = (status: number, body: string): void =>
    void (right += Number(status === 200 && body.includes(target.expect)));
  const requests = target.requests.map((request) => ({ ...request, onResponse }));
  return new Promise((resolve, reject) => {
    const options = {
      url: target.url,
      requests,
      connections,
      duration: seconds,
      timeout: 30,
      ...(overallRate && { overallRate }),
    };
    const run = autocannon(options, (error: Error | null, { duration, errors }) =>
      error
        ? reject(error)
        : resolve({ perSecond: right / duration, wrong: Object.values(times).flat().length - right + errors, times }),
    );
    run.on("response", (_client, status, _bytes, time) => (times[status] ??= []).push(time));
  });
}

/** Warms each up, then lets them take turns, back and forth, so that a slow moment of the machine hits all alike. */
export async function alternate<Name extends string>(
  targets: Record<Name, Target>,
  rounds = 9,
  seconds = 2,
): Promise<Record<Name, number[]>> {
  const entries = Object.entries<Target>(targets).map(([name, target]) => ({ name, target, rates: [] as number[] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { name, target, rates } of round % 2 ? entries.toReversed() : entries) {
      const { perSecond } = await drive(target, seconds);
      if (perSecond === 0 && round > 0) throw new Error(`${name} gave no right answer`);
      if (round > 0) rates.push(perSecond);
    }
  }
  for (const { name, rates } of entries) console.log(`  ${name}: ${spread(rates)} a second`);
  return Object.fromEntries(entries.map(({ name, rates }) => [name, rates])) as Record<Name, number[]>;
}

/** Prints a figure beside its goal. A miss fails the run, after the other figures. */
export function report(what: string, values: number[], goal: { least: number } | { most: number }): void {
  const isMet = "least" in goal ? median(values) >= goal.least : median(values) <= goal.most;
  const wanted = "least" in goal ? `at least ${goal.least}` : `at most ${goal.most}`;
  console.log(
    `  ${isMet ? "ok  " : "MISS"} ${what}: ${values.length > 1 ? spread(values) : Number(median(values).toPrecision(3))}, goal ${wanted}`,
  );
  if (!isMet) process.exitCode = 1;
}

export function ratios(ours: number[], theirs: number[]): number[] {
  return ours.map((rate, round) => rate / (theirs[round] ?? NaN));
}

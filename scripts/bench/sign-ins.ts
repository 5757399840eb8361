import { availableParallelism } from "node:os";
import { hash, verify } from "@node-rs/bcrypt";
import { drive, median, quantile, ratios, report, spread, type Target } from "./contest";
import { password } from "./installation";
import { withPopulation, type Population } from "./population";

const seconds = 6;

/** Attempts that are under way when the time is up are waited for: at a few a second, dropping them would skew it. */
async function rateOf(attempt: () => Promise<boolean>, atOnce: number): Promise<number> {
  const started = performance.now();
  let count = 0;
  const loop = async (): Promise<void> => {
    while (performance.now() - started < seconds * 1000) if (await attempt()) count++;
  };
  await Promise.all(Array.from({ length: atOnce }, loop));
  return count / ((performance.now() - started) / 1000);
}

async function measure({ sql, url, asMembers }: Population): Promise<void> {
  await sql("UPDATE accounts SET password_hash = (SELECT password_hash FROM accounts WHERE password_hash IS NOT NULL)");
  let turn = 0;
  const body = (): string =>
    JSON.stringify({ username: `m${(turn++ % 100) + 1}-${(Math.floor(turn / 100) % 10) + 1}`, password });
  const signIns: Target = {
    url,
    requests: [
      { method: "POST", path: "/api/v1/auth/login", setupRequest: (request) => ({ ...request, body: body() }) },
    ],
    expect: "access_token",
  };
  const me = asMembers("/me", '"products.view"');
  const hashed = await hash(password, { cost: 12 });
  async function p99(): Promise<number> {
    const { times, wrong } = await drive(me, seconds, 2, 200);
    if (wrong > 0) throw new Error(`${wrong} calls of me failed`);
    return quantile(times[200] ?? [], 0.99);
  }
  const signIn = async (): Promise<boolean> =>
    (await (await fetch(`${url}/api/v1/auth/login`, { method: "POST", body: body() })).text()).includes(signIns.expect);
  const settle = async (): Promise<unknown> => (await signIn()) || settle();
  await drive(me, 2);
  await drive(signIns, 3, 4);

  const figures = {
    ours: [] as number[],
    bare: [] as number[],
    quiet: [] as number[],
    flooded: [] as number[],
    refusals: [] as number[],
  };
  for (let round = 0; round < 3; round++) {
    await settle();
    figures.bare.push(await rateOf(() => verify(password, hashed), availableParallelism()));
    figures.ours.push(await rateOf(signIn, 2 * availableParallelism()));
    await settle();
    figures.quiet.push(await p99());
    const [flood, flooded] = await Promise.all([drive(signIns, seconds, 100, 100), p99()]);
    figures.flooded.push(flooded);
    figures.refusals.push(median(flood.times[429] ?? []));
  }
  console.log(`  ours ${spread(figures.ours)} and bare bcrypt ${spread(figures.bare)} a second`);
  console.log(`  p99 of me: quiet ${spread(figures.quiet)} ms, in the flood ${spread(figures.flooded)} ms`);
  report("sign-ins against bare bcrypt", ratios(figures.ours, figures.bare), { least: 0.9 });
  report("p99 in a flood against quiet", ratios(figures.flooded, figures.quiet), { most: 5 });
  report("ms to a 429 in the flood", figures.refusals, { most: 250 });
}

/** Sign-ins against bare bcrypt at cost 12, and what a flood of them does to other requests. */
export default function signIns(): Promise<void> {
  // The limit is high enough that only the hashing queue turns anyone away.
  return withPopulation(100, measure, { BCRYPT_COST: "12", RATE_LIMIT_PER_MINUTE: "1000000" });
}

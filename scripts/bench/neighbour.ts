// The small store's shoppers, in a process of their own. Beside the code that disturbs the large store and receives
// its mail, they would time their waits for that code too.
import { setTimeout as sleep } from "node:timers/promises";
import { checkOut, fillCart } from "./disturbances";
import { apiAt } from "./installation";

export interface Errand {
  url: string;
  /** Access tokens. */
  shoppers: string[];
  variant: string;
}

export interface Timings {
  checkout: number[];
  page: number[];
  failures: string[];
}

/** One shopper after another buys, and opens a product's page. */
async function shop({ url, shoppers, variant }: Errand, isOn: () => boolean): Promise<Timings> {
  const seen: Timings = { checkout: [], page: [], failures: [] };
  const small = { code: "small" };
  async function time(times: number[], request: () => Promise<unknown>): Promise<void> {
    const started = performance.now();
    await request().catch((error: Error) => seen.failures.push(error.message));
    times.push(performance.now() - started);
  }
  async function view(path: string, expected: string): Promise<void> {
    const response = await fetch(url + path);
    if (!(await response.text()).includes(expected) || !response.ok)
      throw new Error(`${path} answered ${response.status}`);
  }
  for (let turn = 0; isOn(); turn++) {
    const shopper = apiAt(url, shoppers[turn % shoppers.length]);
    await time([], () => fillCart(shopper, small, variant));
    await time(seen.checkout, () => checkOut(shopper, small));
    await time(seen.page, () => view("/shop/small/products/p-1", "Linen bowl 1"));
    await time([], () => view("/api/health", "ok"));
    await sleep(100);
  }
  return seen;
}

// An errand starts the shopping. The next message stops it, and is answered with the timings.
if (process.argv[1] === import.meta.filename) {
  let isOn = false;
  process.on("message", (errand: Errand) => {
    isOn = !isOn;
    if (isOn) void shop(errand, () => isOn).then((seen) => process.send?.(seen));
  });
}

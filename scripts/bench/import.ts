import { setTimeout as sleep } from "node:timers/promises";
import type { ImportView } from "@/lib/backoffice/imports/views";
import { residentMegabytes, withBenchInstallation } from "./installation";

const fullRows = Number(process.env.BENCH_ROWS ?? 100_000);
const targets = { seconds: 60, megabytes: 500, ratio: 12 };
const materials = ["Oak", "Linen", "Copper", "Stoneware", "Wool", "Glass", "Walnut"];
const things = ["board", "apron", "pan", "bowl", "throw", "jug", "tray", "lamp", "basket"];

/** A product a row, each with a description, tags, a SKU and stock. */
function productFile(rows: number): Buffer {
  const lines = Array.from({ length: rows }, (_, at) => {
    const [material, thing] = [materials[at % materials.length], things[at % things.length]];
    const description = `<p>A <strong>${thing}</strong> for every day, made to last.</p>`;
    return `${material} ${thing} ${at},"${description}","${material}, home",active,SKU${at},${5 + (at % 200)}.90,${1 + (at % 50)}`;
  });
  return Buffer.from(["Title,Description,Tags,Status,SKU,Price,Stock", ...lines].join("\r\n"));
}

/** Imports into a new installation, and meanwhile asks for another store's products ten times a second. */
function measure(rows: number): Promise<{ seconds: number; megabytes: number }> {
  return withBenchInstallation(async ({ newStore, pid, sql }) => {
    const [store, other] = [await newStore("importing"), await newStore("other")];
    const file = productFile(rows);
    const waits: number[] = [];
    const idle = await residentMegabytes(pid);
    let [isRunning, megabytes] = [true, idle];
    async function watch(): Promise<void> {
      while (isRunning) {
        const asked = performance.now();
        await other.owner("GET", "/store/other/products");
        if (waits.push(performance.now() - asked) % 3 === 0)
          megabytes = Math.max(megabytes, await residentMegabytes(pid));
        await sleep(100);
      }
    }

    const watching = watch();
    const started = performance.now();
    let run = await store.owner<ImportView>("POST", "/store/importing/products/import", file);
    while (run.status === "running") {
      await sleep(200);
      run = await store.owner<ImportView>("GET", `/store/importing/imports/${run.id}`);
    }
    const seconds = (performance.now() - started) / 1000;
    isRunning = false;
    await watching;
    const [stocked] = await sql<{ count: number }>("SELECT count(*)::int FROM stock_levels WHERE on_hand > 0");
    if (run.created !== rows || stocked?.count !== rows)
      throw new Error(`The import went wrong: ${JSON.stringify(run)}`);

    waits.sort((a, b) => a - b);
    const [median, longest] = [waits[waits.length >> 1], waits.at(-1)].map((wait) => wait?.toFixed(0));
    console.log(
      `${rows} rows: ${seconds.toFixed(1)} s, server at most ${megabytes.toFixed(0)} MB (idle ${idle.toFixed(0)});`,
      `${waits.length} other requests, median ${median} ms, longest ${longest} ms`,
    );
    return { seconds, megabytes };
  });
}

export default async function benchImport(): Promise<void> {
  const tenth = await measure(fullRows / 10);
  const full = await measure(fullRows);
  const ratio = full.seconds / tenth.seconds;
  const isMet = full.seconds <= targets.seconds && full.megabytes <= targets.megabytes && ratio <= targets.ratio;
  console.log(`Ten times the rows took ${ratio.toFixed(1)} times as long.`);
  console.log(`${isMet ? "Met" : "MISSED"}: ${targets.seconds} s, ${targets.megabytes} MB, ${targets.ratio} times.`);
  if (!isMet) process.exitCode = 1;
}

import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { commandLine } from "@/lib/core/audit/record-event";
import { asJob } from "@/lib/core/db/background";
import { pool } from "@/lib/core/db/pool";
import { ok, outcome, site, tally } from "@/lib/testing/api";
import { importFile } from "@/lib/testing/imports";
import { runJobs, sql } from "@/lib/testing/installation";
import { newOrder } from "@/lib/testing/orders";
import { newCustomer, newMember, newProduct, newStore } from "@/lib/testing/people";
import { countsAtOnce } from "./changes";
import { runImport } from "./jobs";

const load = (store, file, query) => importFile(store, "products", file, query);
const levels = async (store) => (await ok(store.owner.get(`${store.path}/stock`))).items.reverse();
const onHand = async (store) => (await levels(store)).map((level) => level.on_hand);
const changes = async (store, { id }, who = store.owner, query = "") =>
  ok(who.get(`${store.path}/imports/${id}/changes?${query}`));
const brief = ({ items }) => items.map((change) => `${change.sku} ${change.field} ${change.old} ${change.new}`);

async function start(store, file) {
  const { id } = await ok(store.owner.post(`${store.path}/products/import`, file));
  return { id, run: () => runImport.run({ storeId: store.id, id, client: commandLine }) };
}

/** Takes a lock that the import will need, and answers how to wait until it does, and how to let it go on. */
async function obstruct(statement) {
  const holder = new pg.Client(site.databaseUrl.href);
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query(`BEGIN; ${statement}`);
  const blocked = () =>
    sql("SELECT pid FROM pg_stat_activity WHERE $1 = ANY (pg_blocking_pids(pid))", holder.processID);
  return {
    reached: () => vi.waitUntil(async () => (await blocked())[0], { timeout: 60_000 }),
    clear: () => holder.end(),
  };
}

test("a count that was not edited in our own export changes nothing, however stock has moved since", async () => {
  const store = await newStore();
  await load(store, "Title,SKU,Price,Stock\nCup,A,1,10\nPot,B,2,20");
  const exported = String(await ok(store.owner.get(`${store.path}/products/export`)));
  const [cup, pot] = await levels(store);
  await ok(store.owner.post(`${store.path}/stock/issues`, { variant_id: cup.id, quantity: 7 }));
  await ok(store.owner.post(`${store.path}/stock/receipts`, { variant_id: pot.id, quantity: 50 }));

  const repriced = await load(store, exported.replace("1.00", "1.50"));
  expect(repriced).toMatchObject({ stock_changes: 0, price_changes: 1, warnings: [] });
  expect(await onHand(store)).toEqual([3, 70]);

  const recounted = await load(store, exported.replace(",20,", ",25,"));
  expect(recounted).toMatchObject({ stock_changes: 1, warnings: [{ row: 3, column: "Stock" }] });
  expect(await onHand(store)).toEqual([3, 25]);
});

test("a preview lists each change of price and stock, to those who may see it", async () => {
  const store = await newStore();
  await load(store, "Title,SKU,Price,Stock\nCup,A,1,10\nPot,B,2,20");
  const preview = await load(store, "SKU,Price,Stock\nA,3,10\nB,2,5", "dry_run=true");
  expect(brief(await changes(store, preview))).toEqual(["A price 100 300", "B stock 20 5"]);
  const { next_cursor } = await changes(store, preview, store.owner, "limit=1");
  expect(brief(await changes(store, preview, store.owner, `cursor=${next_cursor}`))).toEqual(["B stock 20 5"]);
  const importer = await newMember(store, ["products.import", "products.view"]);
  expect(brief(await changes(store, preview, importer))).toEqual(["A price 100 300"]);
  expect(await onHand(store)).toEqual([10, 20]);

  await ok(store.owner.post(`${store.path}/imports/${preview.id}/confirm`));
  await runJobs();
  expect(await onHand(store)).toEqual([10, 5]);
  expect(brief(await changes(store, preview))).toHaveLength(2);
});

test("with update_stock=false existing stock and tracking stay, and new variants get their counts", async () => {
  const store = await newStore();
  await load(store, "Title,SKU,Price,Stock,Track Stock\nCup,A,1,10,yes\nPot,B,1,,no");
  const file = "Title,SKU,Price,Stock,Track Stock\nCup,A,2,4,yes\nPot,B,1,5,yes\nPan,C,1,6,yes";
  expect(await load(store, file, "update_stock=false")).toMatchObject({
    stock_changes: 0,
    warnings: [{ message: expect.stringContaining("2 counts") }],
  });
  expect(await onHand(store)).toEqual([10, null, 6]);
});

test("a checkout goes through while an import that changes its variant's count, price and SKU is under way", async () => {
  const store = await newStore();
  await load(store, "Handle,Title,Status,SKU,Price,Stock\ncup,Cup,active,A,1,10\nlast,Last,active,Z,1,0");
  const [cup, last] = await levels(store);
  const rows = Array.from({ length: 1000 }, (_, at) => `item-${at},Item,S${at},1,`);
  const job = await start(
    store,
    ["Handle,Title,SKU,Price,Stock", "cup,Cup,A2,2,3", ...rows, "last,Last,Z,2,0"].join("\n"),
  );
  const obstacle = await obstruct(`SELECT FROM variants WHERE id = '${last.id}' FOR UPDATE`);
  const running = job.run();
  await obstacle.reached();
  await newOrder(store, { items: [{ variant: cup, quantity: 4 }] });
  await obstacle.clear();
  await running;
  expect(await ok(store.owner.get(`${store.path}/imports/${job.id}`))).toMatchObject({
    status: "done",
    stock_changes: 0,
    warnings: expect.arrayContaining([{ row: 2, column: "Stock", message: expect.stringContaining("reserved 4") }]),
  });
  expect(await ok(store.owner.get(`${store.path}/stock/variants/${cup.id}`))).toMatchObject({ sku: "A2", on_hand: 10 });
});

test("changes that wait for an import leave their store a connection for checkouts and reading", async () => {
  const store = await newStore();
  await load(store, "Handle,Title,Status,SKU,Price,Stock\ncup,Cup,active,A,1,10\nlast,Last,active,Z,1,0");
  const [[cup, last], customer] = [await levels(store), await newCustomer(store)];
  const job = await start(store, "SKU,Price\nA,2\nZ,2");
  const obstacle = await obstruct(`SELECT FROM variants WHERE id = '${last.id}' FOR UPDATE`);
  const running = asJob(job.run);
  const { pid } = await obstacle.reached();
  const edit = (at) => store.owner.patch(`${store.path}/products/${cup.product_id}`, { title: `Cup ${at}` });
  const edits = Array.from({ length: 8 }, (_, at) => edit(at));
  const waiting =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND pid <> $1";
  await vi.waitUntil(async () => (await sql(waiting, pid)).length >= 2, { timeout: 60_000 });
  await newOrder(store, { customer, items: [{ variant: cup }] });
  expect(await outcome(store.owner.get(`${store.path}/imports/${job.id}`))).toBe("200");
  expect(await sql(waiting, pid)).toHaveLength(2);
  await obstacle.clear();
  await running;
  // On a slow machine, those that waited for a connection may have been told to try again.
  expect((await tally(edits))[200]).toBeGreaterThanOrEqual(2);
});

test("an import finishes when the pool has only one connection to give", async () => {
  const store = await newStore();
  const job = await start(store, "Title,SKU,Price,Stock\nCup,A,1,10");
  const held = await Promise.all(Array.from({ length: pool().options.max - 1 }, () => pool().connect()));
  await job.run().finally(() => held.forEach((client) => client.release()));
  expect(await onHand(store)).toEqual([10]);
});

test("many counts are booked in short transactions, and a job that dies among them books the rest once", async () => {
  const store = await newStore();
  const total = countsAtOnce + 2;
  const file = (stock) =>
    ["Title,SKU,Price,Stock", ...Array.from({ length: total }, (_, at) => `I${at},S${at},1,${stock}`)].join("\n");
  await load(store, file(1));
  const counted = async () =>
    (await sql("SELECT FROM stock_movements WHERE store_id = $1 AND quantity = 4", store.id)).length;
  const job = await start(store, file(5));
  const obstacle = await obstruct(
    `SELECT FROM stock_levels WHERE variant_id = '${(await levels(store)).at(-1).id}' FOR UPDATE`,
  );
  const running = job.run().catch(() => "killed");
  await sql("SELECT pg_terminate_backend($1, 5000)", (await obstacle.reached()).pid);
  expect([await running, await counted()]).toEqual(["killed", countsAtOnce]);
  await obstacle.clear();
  await runJobs();
  expect(await counted()).toBe(total);
  expect(await ok(store.owner.get(`${store.path}/imports/${job.id}`))).toMatchObject({
    status: "done",
    stock_changes: total,
  });
});

test("a SKU still names one variant of a store", async () => {
  const store = await newStore();
  const variants = [{ price: 1, sku: "ONE" }];
  await newProduct(store, { variants });
  expect(await outcome(store.owner.post(`${store.path}/products`, { title: "Two", variants }))).toBe(
    "409 already_exists",
  );
});

import { once } from "node:events";
import { connect, createServer } from "node:net";
import { beforeAll, expect, test } from "vitest";
import { enqueue } from "@/lib/core/jobs/define-job";
import { startWorker } from "@/lib/core/jobs/worker";
import { outcome, site } from "@/lib/testing/api";
import { configure, sql } from "@/lib/testing/installation";
import { newStore } from "@/lib/testing/people";
import { closeDatabase, openDatabase } from "./open";
import { pool } from "./pool";
import { shareOfPool, withinPart, withinShare } from "./shares";
import { takeTurn } from "./take-turns";
import { lock, transact } from "./transact";
import { transactionClient } from "./transaction-client";
import { violationOf } from "./violation";

let busy, quiet;
beforeAll(async () => void ([busy, quiet] = [await newStore(), await newStore()]));

function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}
const kindOf = (work) => work.catch((error) => violationOf(error)?.kind ?? error.code);
const sleeping = async () =>
  (await sql("SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND datname = current_database()")).length;

test("a store holds no more than its share, its excess is refused, and another store is served meanwhile", async () => {
  const { opened, open } = gate();
  let running = 0;
  const held = Array.from({ length: 40 }, () => transact({ storeId: busy.id }, () => (running++, opened)));
  await expect.poll(() => running).toBe(shareOfPool());
  await expect(withinShare(busy.id, 1, async () => "ran")).rejects.toMatchObject({ status: 429 });
  expect(await outcome(quiet.owner.get(`${quiet.path}/orders`))).toBe("200");
  expect(running).toBe(shareOfPool());
  open();
  await Promise.all(held);
  expect(running).toBe(40);
});

test("the thread goes to each store in turn, however many transactions one of them has ready", async () => {
  const order = [];
  const goOn = async (store, name) => (await takeTurn(store), order.push(name));
  const ready = [1, 2, 3, 4].map((at) => goOn("a", `a${at}`));
  await Promise.all([...ready, goOn("b", "b1").then(() => goOn("b", "b2"))]);
  expect(order).toEqual(["a1", "b1", "a2", "b2", "a3", "a4"]);
});

test("a store's searches take turns, and leave the rest of its share to its other work", async () => {
  const { opened, open } = gate();
  let running = 0;
  const search = () => transact({ storeId: busy.id }, () => (running++, opened), { part: "searches" });
  const held = Array.from({ length: 16 }, search);
  await expect.poll(() => running).toBe(1);
  expect(await outcome(busy.owner.get(`${busy.path}/orders`))).toBe("200");
  expect(await outcome(quiet.owner.get(`${quiet.path}/orders?q=mug`))).toBe("200");
  expect(running).toBe(1);
  open();
  await Promise.all(held);
});

test("in a burst of searches, each after the first lets another store's transaction finish, but not for ever", async () => {
  const order = [];
  const search = (name) => withinPart("a", "searches", 60_000, async () => void order.push(name));
  const brief = withinShare("b", 1, () => new Promise(setImmediate).then(() => order.push("other")));
  await Promise.all([search("first"), search("second"), brief]);
  expect(order).toEqual(["first", "other", "second"]);

  const { opened, open } = gate();
  const endless = withinShare("b", 1, () => opened);
  await Promise.all([search("third"), search("fourth")]);
  open();
  await endless;
  expect(order.slice(3)).toEqual(["third", "fourth"]);
});

test("the plain product list waits for its store's share too", async () => {
  const { opened, open } = gate();
  const held = Array.from({ length: shareOfPool() }, () => withinShare(busy.id, 1, () => opened));
  const order = [];
  const list = (store, name) => outcome(store.owner.get(`${store.path}/products`)).then((got) => order.push(name, got));
  const waiting = list(busy, "busy");
  for (let turn = 0; turn < 3; turn++) await list(quiet, "quiet");
  expect(order).not.toContain("busy");
  open();
  await Promise.all([...held, waiting]);
  expect(order.slice(-2)).toEqual(["busy", "200"]);
});

test("health answers while every connection of the pool is taken", async () => {
  const clients = await Promise.all(Array.from({ length: pool().options.max }, () => pool().connect()));
  const { status } = await fetch(`${site.url}/api/health`);
  for (const client of clients) client.release();
  expect(status).toBe(200);
});

test("a statement and a wait for a lock each have a time limit", async () => {
  const [{ opened, open }, locked] = [gate(), gate()];
  const holder = transact({ storeId: busy.id }, (db) => lock(db, "x").then(() => (locked.open(), opened)));
  await locked.opened;
  configure({ STATEMENT_TIMEOUT_SECONDS: "0.5" });
  expect(await kindOf(transact({ storeId: busy.id }, (db) => db.$executeRaw`SELECT pg_sleep(60)`))).toBe("unreachable");
  expect(await kindOf(transact({ storeId: busy.id }, (db) => lock(db, "x")))).toBe("unreachable");
  open();
  await holder;
});

test("a query stops in PostgreSQL when its caller leaves", async () => {
  let hasLeft = false;
  const options = { timeout: 600_000, isAbandoned: () => hasLeft };
  const reading = kindOf(transact({ storeId: busy.id }, (db) => db.$executeRaw`SELECT pg_sleep(600)`, options));
  await expect.poll(sleeping, { timeout: 30_000 }).toBe(1);
  hasLeft = true;
  expect(await reading).toBe("unavailable");
  await expect.poll(sleeping, { timeout: 30_000 }).toBe(0);
});

test("a transaction fails when PostgreSQL stops answering in the middle of it", async () => {
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(site.databaseUrl.port, "127.0.0.1");
    for (const socket of [near, far]) sockets.push(socket.on("error", () => undefined));
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  await closeDatabase();
  await openDatabase(Object.assign(new URL(site.databaseUrl), { port: relay.address().port }).href);
  configure({ STATEMENT_TIMEOUT_SECONDS: "2" });
  const hung = transact({ storeId: busy.id }, (db) => {
    for (const socket of sockets) socket.unpipe();
    return db.product.count();
  });
  const kind = await kindOf(hung);
  for (const socket of sockets) socket.destroy();
  relay.close();
  await closeDatabase();
  await openDatabase(site.databaseUrl.href);
  expect(kind).toBe("unreachable");
});

test("a transaction that Prisma opens in an unknown way runs nothing", async () => {
  const client = transactionClient(await pool().connect(), { sql: "BEGIN", silence: 1000 });
  await expect(client.query({ text: "START TRANSACTION" })).rejects.toThrow(/opened a transaction with/);
  client.release();
});

test("jobs that hang hold one worker for their store, and none of another queue", async () => {
  const { opened, open } = gate();
  const started = [];
  const slow = { name: "slow", queue: "mail", inTurn: true, run: ({ who }) => (started.push(who), opened) };
  const quick = { name: "quick", queue: "bulk", run: async () => void started.push("quick") };
  for (const { id } of [busy, busy, busy, busy, busy, quiet])
    await transact({ storeId: id }, (db) => enqueue(db, slow, { who: id }));
  await transact({ storeId: busy.id }, (db) => enqueue(db, quick));
  const stop = await startWorker([slow, quick]);
  try {
    await expect.poll(() => started.toSorted(), { timeout: 30_000 }).toEqual([busy.id, quiet.id, "quick"].sort());
  } finally {
    open();
    await stop();
  }
});

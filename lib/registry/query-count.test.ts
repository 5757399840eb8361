import { beforeAll, expect, test } from "vitest";
import "@/lib/testing/installation";
import { connection } from "@/lib/db/pool";
import { fillDemo } from "@/lib/demo/fill-demo";
import { routeOf } from "@/lib/operation/define-operation";
import { newEmail, ok } from "@/lib/testing/api";
import { signIn } from "@/lib/testing/people";
import { operations } from "./operations";

const lists = Object.keys(operations).filter((name) => operations[name].output.shape?.next_cursor);
let callers, params;

beforeAll(async () => {
  const password = /password (\S+)/.exec(await fillDemo())[1];
  callers = {
    admin: await signIn("super-admin@demo.example", { password }),
    store: await signIn("owner@demo.example", { password }),
    shop: await signIn("shopper@demo.example", { password }, "hearth"),
  };
  const [{ id: role_id }] = (await ok(callers.store.get("/store/hearth/roles"))).items;
  for (const email of [newEmail(), newEmail()])
    await ok(callers.store.post("/store/hearth/invitations", { email, role_id }));
  params = { store: "hearth" };
});

test.each(lists)("%s makes no more queries for all its rows than for one", async (name) => {
  const { path } = routeOf(operations[name]);
  const caller = callers[path.split("/")[1]] ?? callers.store;
  async function count(limit) {
    const before = connection.roundTrips.query;
    const { items } = await ok(
      caller.get(`${path.replace(/\{(\w+)\}/g, (_match, key) => params[key])}?limit=${limit}`),
    );
    return { rows: items.length, queries: connection.roundTrips.query - before };
  }
  const [one, all] = [await count(1), await count(100)];
  expect(all.rows, "the demo's rows").toBeGreaterThan(1);
  expect(all.queries).toBe(one.queries);
});

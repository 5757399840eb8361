import { randomUUID } from "node:crypto";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { adminPermissions } from "@/lib/rbac/admin-permissions";
import { definitionOf, permissions } from "@/lib/rbac/permissions";
import { nobody, ok } from "@/lib/testing/api";
import { cutOffNetwork, leavingNoTrace } from "@/lib/testing/bad-input/sandbox";
import { configure, sql } from "@/lib/testing/installation";
import { rows } from "@/lib/testing/matrix/rows";
import { newAdmin, newMember, superAdmin } from "@/lib/testing/people";
import { releasedPermissions, releasedPresets } from "@/lib/testing/released-presets";
import {
  givenInput,
  knownValues,
  newMatrixStore,
  rowOf,
  send,
  usualCaller,
  validInput,
} from "@/lib/testing/valid-input";
import { operations } from "./operations";

// lib/testing/matrix/rows.ts says how to write a row.

const names = Object.keys(operations);
const presets = Object.keys(releasedPresets);
const success = "2xx";
const admins = ["insideAdmin", "outsideAdmin", "superAdmin"];
const shoppers = ["customer", "foreignCustomer"];
const foreigners = ["foreignOwner", "foreignCustomer", "outsideAdmin"];

const holds = (preset, permission) =>
  releasedPermissions.has(permission)
    ? releasedPresets[preset]?.includes(permission)
    : definitionOf(permission)?.presets.includes(preset);

function refusalOf(needs, who) {
  if (["anyone", "shopper", "emailedLink"].includes(needs)) return;
  if (who === "nobody") return "401 not_authenticated";
  if (needs === "signedIn") return;
  const portal = admins.includes(who) ? "admin" : shoppers.includes(who) ? "shop" : "store";
  if (portal !== ({ admin: "admin", super_admin: "admin", customer: "shop" }[needs] ?? "store"))
    return "403 wrong_portal";
  if (needs === "storeUser") return;
  // These name no store: each owner acts on their own.
  if (needs === "merchant") return ["owner", "foreignOwner"].includes(who) ? undefined : "403 not_enough_permissions";
  if (who === "foreignOwner" || who === "foreignCustomer") return "403 store_access_denied";
  const mayDo =
    ["owner", "superAdmin"].includes(who) || ["member", "admin", "customer"].includes(needs) || holds(who, needs);
  return mayDo ? undefined : "403 not_enough_permissions";
}

function summary({ status, headers, bytes }) {
  if (status < 300) return success;
  return `${status} ${headers.get("content-type")?.includes("json") ? JSON.parse(bytes).code : ""}`;
}

const tryCall = (...call) => leavingNoTrace(() => send(...call));

let home, foreign, callers;

beforeAll(async () => {
  const reconnect = cutOffNetwork();
  const admin = await newAdmin("super_admin", [], await superAdmin());
  [home, foreign] = [await newMatrixStore(admin), await newMatrixStore(admin)];
  callers = {
    nobody,
    customer: home.customer,
    foreignCustomer: foreign.customer,
    owner: home.owner,
    foreignOwner: foreign.owner,
    insideAdmin: home.platformAdmin,
    outsideAdmin: foreign.platformAdmin,
    superAdmin: admin,
  };
  for (const preset of presets) callers[preset] = preset === "viewer" ? home.member : await newMember(home, preset);
  return reconnect;
});

beforeEach(async () => {
  configure({ MAX_SESSIONS: "100" });
  // A row that runs its own job should not have to work through the mail of all the rows before it.
  await sql("DELETE FROM graphile_worker._private_jobs");
});

test("every operation has a row, and every row an operation", () => {
  expect(names.filter((name) => !rowOf(name).needs)).toEqual([]);
  expect(Object.keys(rows).filter((name) => !operations[name])).toEqual([]);
});

test("every permission guards an operation", () => {
  const guarding = (kind) =>
    Object.values(operations)
      .filter(({ access }) => access.kind === kind)
      .map(({ access }) => access.requirement);
  expect(permissions.filter((permission) => !guarding("store").includes(permission))).toEqual([]);
  expect(adminPermissions.filter((permission) => !guarding("admin").includes(permission))).toEqual([]);
});

test.each(presets)("a member with the %s preset is told exactly what it holds", async (preset) => {
  const me = await ok(callers[preset].get(`${home.path}/me`));
  expect(me.permissions).toEqual(permissions.filter((permission) => holds(preset, permission)));
});

/** The row's input in each store, made when it is first asked for. Rolled-back calls share it. */
function inputsOf(name) {
  const made = new Map();
  return async (store) => {
    if (!made.has(store) || rowOf(name).commits) {
      const given = await givenInput(name, store);
      made.set(store, { given, valid: await validInput(name, store, given) });
    }
    return made.get(store);
  };
}

async function checkCallers(name, inputIn) {
  const { needs, except = {}, callerInput, commits } = rowOf(name);
  const staysHome = ["anyone", "shopper", "emailedLink"].includes(needs);
  const { valid: homeInput } = await inputIn(home);
  const [got, wanted] = [{}, {}];
  for (const [who, caller] of Object.entries(callers)) {
    const refusal = refusalOf(needs, who);
    wanted[who] = refusal ?? except[who] ?? success;
    if (refusal) {
      got[who] = summary(await tryCall(name, home, caller, homeInput));
      continue;
    }
    const store = foreigners.includes(who) && !staysHome ? foreign : home;
    const input = { ...(await inputIn(store)).valid };
    if (!except[who] && caller !== usualCaller(name, store)) Object.assign(input, await callerInput?.(caller, store));
    got[who] = summary(await (commits ? send : tryCall)(name, store, caller, input));
  }
  expect(got).toEqual(wanted);
  expect(Object.values(got)).toContain(success);
}

/** Access is judged before the input, so that a stranger learns nothing from a complaint about it. */
async function checkEmptyInput(name) {
  const { needs } = rowOf(name);
  const isLink = needs === "emailedLink";
  const refused = Object.keys(callers).filter((who) => isLink || refusalOf(needs, who));
  for (const who of isLink ? refused : refused.slice(-1))
    expect(summary(await tryCall(name, home, callers[who], {})), who).toBe(refusalOf(needs, who) ?? "400 invalid_link");
}

const uuids = /[0-9a-f]{8}-[0-9a-f-]{27}/g;
const isId = (value) => typeof value === "string" && value.match(uuids)?.[0] === value;

/** The input once for each id in it, with that id replaced by its twin. */
function* withOneSwapped(input, twin) {
  for (const [key, value] of Object.entries(input)) {
    const isNested = value?.constructor === Object || Array.isArray(value);
    const swaps = isId(value) ? [twin[key]] : isNested ? withOneSwapped(value, twin[key]) : [];
    for (const swap of swaps) yield Array.isArray(input) ? input.with(Number(key), swap) : { ...input, [key]: swap };
  }
}

// A passkey's `credential_id` is the device's and an `external_id` another system's, so two stores may have the same.
const idFields = (name) =>
  Object.keys(operations[name].input.shape).filter((key) => /(^|(?<!credential|external)_)ids?$/.test(key));

async function checkForeignIds(name, inputIn) {
  const { given, valid } = await inputIn(home);
  const { input, callerInput } = rowOf(name);
  if (idFields(name).length > 0)
    expect(input ?? callerInput, "it takes an id, so its row needs an input").toBeDefined();
  if (withOneSwapped(given, given).next().done) return;
  for (const mixed of withOneSwapped(given, (await inputIn(foreign)).given)) {
    const answer = await tryCall(name, home, usualCaller(name, home), { ...valid, ...mixed });
    expect(summary(answer), `with another store's id in ${JSON.stringify(mixed)}`).toBe("404 not_found");
  }
}

async function foreignIds() {
  const tables =
    await sql(`SELECT attrelid::regclass::text AS name FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
    WHERE relkind = 'r' AND (attname = 'store_id' OR attname = 'id' AND atttypid = 'uuid'::regtype)
    GROUP BY 1 HAVING count(*) = 2`);
  const selects = tables.map(({ name }) => `SELECT id FROM ${name} WHERE store_id = $1`);
  return new Set([foreign.id, ...(await sql(selects.join(" UNION ALL "), foreign.id)).map(({ id }) => id)]);
}

/** A filter may match nothing instead of giving 404, as long as another store's id is answered like an unknown one. */
async function checkList(name, inputIn) {
  const [own, theirs] = [await inputIn(home), await inputIn(foreign)];
  const { shape } = operations[name].input;
  const isFilter = (key) => idFields(name).includes(key) && shape[key].safeParse(undefined).success;
  async function list(store, { valid }, filter) {
    const unfiltered = Object.fromEntries(Object.entries(valid).filter(([key]) => !isFilter(key)));
    const { status, bytes } = await tryCall(name, store, usualCaller(name, store), { ...unfiltered, ...filter });
    const body = JSON.parse(bytes);
    return status < 300 ? { status, body } : { status, code: body.code };
  }
  for (const key of idFields(name)) {
    const id = theirs.given[key] ?? knownValues(name, foreign)[key];
    expect(id, `its row's input gives a ${key}`).toBeDefined();
    const atTheirs = await list(foreign, theirs, { [key]: id });
    expect(atTheirs.status, `${key} in its own store`).toBe(200);
    if (key in theirs.given) expect(atTheirs.body.items, `${key} matches something in its own store`).not.toEqual([]);
    const atHome = await list(home, own, { [key]: id });
    expect(atHome, `another store's ${key}`).toEqual(await list(home, own, { [key]: randomUUID() }));
    expect([200, 404]).toContain(atHome.status);
  }
  const [listed, hidden] = [JSON.stringify(await list(home, own)).match(uuids) ?? [], await foreignIds()];
  expect(
    listed.filter((id) => hidden.has(id)),
    "another store's rows",
  ).toEqual([]);
}

describe("an allowed caller succeeds, any other is refused, and another store's id is like an unknown one", () => {
  test.each(names)("%s", async (name) => {
    const inputIn = inputsOf(name);
    await checkCallers(name, inputIn);
    await checkEmptyInput(name);
    // No store is foreign to these.
    if (["super_admin", "anyone", "emailedLink"].includes(rowOf(name).needs)) return;
    await (name.startsWith("list") ? checkList : checkForeignIds)(name, inputIn);
  });
});

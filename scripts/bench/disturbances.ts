import { setTimeout as sleep } from "node:timers/promises";
import { strToU8, zipSync } from "fflate";
import type { ImportView } from "@/lib/backoffice/imports/views";
import type { Api, BenchInstallation, BenchStore } from "./installation";
import { emailOf, productsAt, scale } from "./large-store";

export interface Scene extends BenchInstallation {
  large: BenchStore;
  small: BenchStore;
  /** The access tokens of fourteen customers of the large store. */
  shoppers: string[];
  /** From now on, the mail server accepts connections and never greets. */
  silenceMail: () => void;
}

/** Goes on while `isOn`, or longer if its work takes longer, and answers what came of it. Throws if that is wrong. */
export type Disturbance = (scene: Scene, isOn: () => boolean) => Promise<string>;

const address = {
  name: "Bench Shopper",
  line1: "1 Market Street",
  city: "Budapest",
  postal_code: "1051",
  country: "HU",
};

export async function variantOf({ sql }: BenchInstallation, store: BenchStore, sku: string): Promise<string> {
  const [variant] = await sql<{ id: string }>(
    "SELECT id FROM variants WHERE store_id = $1 AND sku = $2",
    store.id,
    sku,
  );
  return variant?.id ?? "";
}

export function fillCart(shopper: Api, store: { code: string }, variant: string, quantity = 1): Promise<unknown> {
  return shopper("PUT", `/shop/${store.code}/cart/items/${variant}`, { quantity });
}

export function checkOut(shopper: Api, store: { code: string }): Promise<unknown> {
  return shopper("POST", `/shop/${store.code}/checkout`, {
    shipping_address: address,
    payment_method: "bank_transfer",
  });
}

/** The status of a GET, or 0 if its caller hung up first. */
async function statusOf({ url }: Scene, path: string, token: string, patience = 30_000): Promise<number> {
  const request = {
    headers: { authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(patience),
    redirect: "manual",
  } as const;
  try {
    const response = await fetch(url + path, request);
    await response.arrayBuffer();
    return response.status;
  } catch {
    return 0;
  }
}

const statusOfCall = (call: Promise<unknown>): Promise<number> =>
  call.then(
    () => 200,
    (error: Error) => Number(/answered (\d+)/.exec(error.message)?.[1] ?? 0),
  );

function tally(statuses: number[]): string {
  return [...new Set(statuses)]
    .sort()
    .map((status) => `${statuses.filter((each) => each === status).length} × ${status || "no answer"}`)
    .join(", ");
}

async function again(isOn: () => boolean, pause: number, requests: () => Promise<number>[]): Promise<number[]> {
  const statuses: number[] = [];
  for (; isOn(); await sleep(pause)) statuses.push(...(await Promise.all(requests())));
  return statuses;
}

async function importProducts({ code, owner }: BenchStore, lines: string[]): Promise<string> {
  const started = performance.now();
  const file = Buffer.from(["Handle,Title,SKU,Price,Stock", ...lines].join("\r\n"));
  let run = await owner<ImportView>("POST", `/store/${code}/products/import?update_stock=true`, file);
  while (run.status === "running" && performance.now() - started < 300_000) {
    await sleep(500);
    // The store's own share of the pool may be taken.
    run = await owner<ImportView>("GET", `/store/${code}/imports/${run.id}`).catch(() => run);
  }
  if (run.created + run.updated !== lines.length)
    throw new Error(`The import went wrong: ${JSON.stringify(run).slice(0, 500)}`);
  return `${lines.length} rows imported in ${((performance.now() - started) / 1000).toFixed(1)} s`;
}

/** About 5 MB. */
export function longWorkbook(): Uint8Array {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const relate = (type: string, target: string): string =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="${relationships}/${type}" Target="${target}"/></Relationships>`;
  const rows = Array.from({ length: 450_001 }, (_, at) => {
    const cells = at === 0 ? ["Title", "Price"] : [`Mug ${at}`, "9.90"];
    return `<row r="${at + 1}">${cells.map((text, column) => `<c r="${"AB"[column]}${at + 1}" t="inlineStr"><is><t>${text}</t></is></c>`).join("")}</row>`;
  });
  const parts = {
    "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    "_rels/.rels": relate("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": relate("worksheet", "worksheets/sheet1.xml"),
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${relationships}"><sheets><sheet name="Products" sheetId="1" r:id="r1"/></sheets></workbook>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${main}><sheetData>${rows.join("")}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

export const disturbances = (workbook: Uint8Array): Record<string, Disturbance> => ({
  async "16 order searches of 99 words, hung up on, each second"(scene, isOn) {
    const q = Array.from({ length: 99 }, (_, at) => "shoperxamltkuSHOPERXAMLTKU@."[at % 28]).join("+");
    const search = (): Promise<number> =>
      statusOf(scene, `/api/v1/store/large/orders?q=${q.slice(0, -1)}0`, scene.large.token, 300);
    return tally(await again(isOn, 700, () => Array.from({ length: 16 }, search)));
  },

  async "12 palette searches for an email at once, each second"(scene, isOn) {
    const typed = Array.from({ length: 12 }, (_, at) => emailOf(17).slice(0, at + 4));
    return tally(
      await again(isOn, 1000, () =>
        typed.map((q) => statusOf(scene, `/api/v1/store/large/search?q=${q}`, scene.large.token)),
      ),
    );
  },

  async "an import that changes one count, while 14 shoppers buy that item"(scene) {
    const { api, large, shoppers } = scene;
    const variant = await variantOf(scene, large, "SKU-1");
    const lines = Array.from(
      { length: productsAt(scale) },
      (_, at) => `p-${at + 1},Item ${at + 1},SKU-${at + 1},12.00,${at === 0 ? 90_000 : ""}`,
    );
    let isImporting = true;
    const buy = (token: string): Promise<number> =>
      statusOfCall(fillCart(api(token), large, variant).then(() => checkOut(api(token), large)));
    const [imported, statuses] = await Promise.all([
      importProducts(large, lines).finally(() => (isImporting = false)),
      again(
        () => isImporting,
        1000,
        () => shoppers.map(buy),
      ),
    ]);
    return `${imported}; checkouts: ${tally(statuses)}`;
  },

  async "three workbooks of 450,000 rows at once"({ large }) {
    const statuses = await Promise.all(
      [1, 2, 3].map(() => statusOfCall(large.owner("POST", "/store/large/products/import", workbook))),
    );
    if (statuses.some((status) => status !== 413 && status !== 429))
      throw new Error(`The workbooks got ${tally(statuses)}`);
    return tally(statuses);
  },

  async "a customer calls a staff route in a loop"(scene, isOn) {
    const token = scene.shoppers[0] ?? "";
    const statuses = await again(isOn, 0, () => [statusOf(scene, "/api/v1/store/large/orders", token)]);
    const events = await scene.sql("SELECT FROM audit_events WHERE outcome = 'denied'");
    return `${tally(statuses)}; ${events.length} audit events so far`;
  },

  async "a customer places unpaid orders of 9,999 units"(scene, isOn) {
    const { api, large, shoppers, sql } = scene;
    await large.owner("PATCH", "/store/large/selling", { max_unpaid_orders: 3, max_item_quantity: 20 });
    const [shopper, variant] = [api(shoppers[1]), await variantOf(scene, large, "SKU-2")];
    const order = (): Promise<unknown> => fillCart(shopper, large, variant, 9999).then(() => checkOut(shopper, large));
    const statuses = await again(isOn, 100, () => [statusOfCall(order())]);
    const [level] = await sql<{ reserved: number }>("SELECT reserved FROM stock_levels WHERE variant_id = $1", variant);
    return `${tally(statuses)}; ${level?.reserved} of 100,000 units reserved`;
  },

  // Last, as the mail that it holds up stays in the queue.
  async "the mail server accepts and never greets"({ large, small, silenceMail }) {
    silenceMail();
    const { items } = await large.owner<{ items: { id: string }[] }>("GET", "/store/large/roles");
    for (let at = 0; at < 8; at++)
      await large.owner("POST", "/store/large/invitations", {
        email: `invited${at}@example.test`,
        role_id: items[0]?.id,
      });
    await sleep(2000);
    return `in the small store, ${await importProducts(small, ["new,New mug,NEW,9.90,5"])}`;
  },
});

import { beforeAll, describe, expect, test } from "vitest";
import { nobody, ok, outcome, tally } from "@/lib/testing/api";
import { sql } from "@/lib/testing/installation";
import { newOrder, newVariant } from "@/lib/testing/orders";
import { newProduct, newStore, superAdmin } from "@/lib/testing/people";
import { newImage } from "@/lib/testing/pictures";

let store;
beforeAll(async () => {
  store = await newStore();
});

const read = (product) => ok(store.owner.get(`${store.path}/products/${product.id}`));
const edit = (product, fields) => store.owner.patch(`${store.path}/products/${product.id}`, fields);
const takeDown = (product) => sql("UPDATE products SET taken_down_reason = 'Counterfeit' WHERE id = $1", product.id);

describe("what is not for sale", () => {
  async function traces(product, image) {
    const listed = async (path) => (await ok(nobody.get(store.shop + path))).items.length > 0;
    return {
      page: await outcome(nobody.get(`${store.shop}/products/${product.handle}`)),
      image: await outcome(nobody.get(`${store.shop}/images/${image.id}`)),
      thumbnail: await outcome(nobody.get(`${store.shop}/images/${image.id}?size=small`)),
      list: await listed("/products"),
      sorted: await listed("/products?sort=price_asc"),
      search: await listed("/products?q=lantern"),
      category: await listed("/categories"),
      sitemap: String(await ok(nobody.get(`${store.shop}/sitemap.xml`))).includes(`/products/${product.handle}<`),
    };
  }

  test.each([
    ["a draft", (product) => ok(edit(product, { status: "draft" }))],
    ["an archived product", (product) => ok(edit(product, { status: "archived" }))],
    ["a product that was taken down", takeDown],
  ])("%s and its images never show in the shop, its search or its sitemap", async (name, hide) => {
    const category = await ok((await superAdmin()).post("/admin/categories", { platform_id: store.platform_id, name }));
    const product = await newProduct(store, { title: "Lantern", category_id: category.id });
    const image = await newImage(store, product);
    const each = (status, shown) => ({
      ...{ page: status, image: status, thumbnail: status },
      ...{ list: shown, sorted: shown, search: shown, category: shown, sitemap: shown },
    });
    expect(await traces(product, image)).toEqual(each("200", true));
    await hide(product);
    expect(await traces(product, image)).toEqual(each("404 not_found", false));
    expect(await outcome(store.owner.get(`${store.path}/images/${image.id}`))).toBe("200");
  });

  test("the store sees why a product was taken down, and cannot put it back", async () => {
    const product = await newProduct(store);
    await takeDown(product);
    await edit(product, { status: "active", taken_down_reason: null, takenDownReason: null });
    await store.owner.post(`${store.path}/products/bulk-edit`, { ids: [product.id], status: "active" });
    expect((await read(product)).taken_down_reason).toBe("Counterfeit");
    expect(await outcome(nobody.get(`${store.shop}/products/${product.handle}`))).toBe("404 not_found");
  });
});

describe("two editors", () => {
  test("the second is told, is shown the first's work, and can then save", async () => {
    const product = await newProduct(store);
    const { version, variants } = product;
    await ok(edit(product, { version, variants: [{ id: variants[0].id, price: 7 }] }));
    const { status, code, body } = await edit(product, { version, title: "Second" });
    expect([status, code, body.current.variants[0].price]).toEqual([409, "invalid_state", 7]);
    expect((await read(product)).title).toBe(product.title);
    const saved = await ok(edit(product, { version: body.current.version, title: "Second" }));
    expect(saved).toMatchObject({ title: "Second", variants: [{ price: 7 }] });
  });

  test("of ten who save the same version at once, one wins", async () => {
    const product = await newProduct(store);
    const saves = Array.from({ length: 10 }, (_none, n) => edit(product, { version: product.version, title: `${n}` }));
    expect(await tally(saves)).toEqual({ 200: 1, "409 invalid_state": 9 });
  });

  test("without a version, an edit changes only what it names", async () => {
    const product = await newProduct(store, { tags: ["a"], variants: [{ sku: "K1", price: 5, compare_at_price: 9 }] });
    await ok(edit(product, { title: "First" }));
    expect(await ok(edit(product, { variants: [{ sku: "K1", price: 6 }] }))).toMatchObject({
      title: "First",
      tags: ["a"],
      variants: [{ id: product.variants[0].id, price: 6, compare_at_price: 9 }],
    });
  });
});

describe("options and variants", () => {
  test("a variant is named by its values, and shows what is available only where stock is tracked", async () => {
    const variants = [
      { options: ["S", "Red"], price: 1 },
      { options: ["M", "Red"], price: 2, track_stock: false },
    ];
    expect((await newProduct(store, { options: ["Size", "Colour"], variants })).variants).toMatchObject([
      { title: "S / Red", available: 0 },
      { title: "M / Red", available: null },
    ]);
  });

  test.each([
    ["variants.0.options", ["Size"], [[]]],
    ["variants.0.options", [], [["S"]]],
    ["variants.1.options.0", ["Size"], [["S"], ["s"]]],
    ["options.1", ["Size", "size"], [["S", "M"]]],
  ])("values that do not fit the options are refused at %s", async (field, options, values) => {
    const variants = values.map((each) => ({ options: each, price: 1 }));
    const { status, body } = await store.owner.post(`${store.path}/products`, { title: "T", options, variants });
    expect([status, body.errors[0].field]).toEqual([422, field]);
  });

  test("a new variant needs a price, and a taken SKU is refused", async () => {
    await newProduct(store, { variants: [{ sku: "TAKEN", price: 1 }] });
    const product = await newProduct(store);
    expect(await outcome(edit(product, { variants: [{ id: product.variants[0].id }, { sku: "NEW" }] }))).toBe(
      "422 validation_failed",
    );
    expect(await outcome(edit(product, { variants: [{ sku: "TAKEN", price: 1 }] }))).toBe("409 already_exists");
  });
});

test("products of one title get handles of their own, even when made at once", async () => {
  const made = await Promise.all(Array.from({ length: 12 }, () => newProduct(store, { title: "Kés" })));
  expect(made.map((product) => product.handle).sort()).toEqual(
    ["kes", ...Array.from({ length: 11 }, (_none, n) => `kes-${n + 2}`)].sort(),
  );
});

test("a description keeps its formatting and loses everything that could run", async () => {
  const description = `<p onclick="x()">Tom & <b>Jo</b><script>x()</script><img src=x onerror=x()><a href="javascript:x()">a</a></p>`;
  const product = await newProduct(store, { description });
  expect(product.description).toBe(`<p>Tom &amp; <strong>Jo</strong><a rel="nofollow noopener">a</a></p>`);
  expect((await ok(edit(product, { description: product.description }))).description).toBe(product.description);
});

test("a bulk action changes every product that it names, or none", async () => {
  const [one, two, other] = [
    await newProduct(store, { tags: ["Old, Sale"] }),
    await newProduct(store),
    await newProduct(store),
  ];
  const bulk = (action, fields) => store.owner.post(`${store.path}/products/bulk-${action}`, fields);
  await ok(bulk("edit", { ids: [one.id, two.id], status: "archived", add_tags: ["sale"], remove_tags: ["OLD"] }));
  expect([await read(one), await read(two), await read(other)]).toMatchObject([
    { status: "archived", tags: ["Sale"] },
    { status: "archived", tags: ["sale"] },
    { status: "active", tags: [] },
  ]);
  expect(await ok(bulk("delete", { ids: [one.id] }))).toEqual({ count: 1 });
  expect(await outcome(bulk("delete", { ids: [one.id, two.id] }))).toBe("404 not_found");
  expect((await read(two)).id).toBe(two.id);
});

test("an edit keeps a variant's stock, and cannot remove a variant that has some", async () => {
  const own = await newStore();
  const { id, variants } = await ok(
    own.owner.post(`${own.path}/products`, { title: "Jug", variants: [{ sku: "J", price: 1 }] }),
  );
  await ok(own.owner.post(`${own.path}/stock/receipts`, { variant_id: variants[0].id, quantity: 3 }));
  const edit = (list) => own.owner.patch(`${own.path}/products/${id}`, { variants: list });
  expect((await ok(edit([{ price: 999 }]))).variants).toMatchObject([
    { id: variants[0].id, sku: "J", price: 999, available: 3 },
  ]);
  expect(
    (
      await edit([
        { sku: "A", price: 1 },
        { sku: "B", price: 2 },
      ])
    ).code,
  ).toBe("invalid_state");
});

test.each([
  ["Tűzálló edény, 2 l", "tuzallo-edeny-2-l"],
  ["Зелёный чай", "зелёный-чай"],
  ["マグカップ（青）", "マグカップ-青"],
  ["हरी चाय", "हरी-चाय"],
  ["❤️", "product"],
])("the title %s gets the handle %s, which leads to it", async (title, handle) => {
  const product = await newProduct(store, { title });
  expect(product.handle).toBe(handle);
  const encoded = encodeURIComponent(handle);
  expect((await ok(nobody.get(`${store.shop}/products/${encoded}`))).id).toBe(product.id);
  // A page passes its path on as it came.
  const { product: shown } = await ok(nobody.get(`${store.shop}/products/${encodeURIComponent(encoded)}/context`));
  expect(shown.id).toBe(product.id);
});

test.each([
  ["a product", ({ id }) => store.owner.delete(`${store.path}/products/${id}`)],
  ["many products", ({ id }) => store.owner.post(`${store.path}/products/bulk-delete`, { ids: [id] })],
  [
    "a variant that is no longer tracked",
    async (product) => {
      await ok(edit(product, { variants: [{ track_stock: false }] }));
      return edit(product, { options: ["Size"], variants: ["S", "M"].map((size) => ({ options: [size], price: 1 })) });
    },
  ],
])("deleting %s books its stock out, with what an unpaid order has reserved", async (_what, remove) => {
  const variant = await newVariant(store, { stock: 7 });
  await newOrder(store, { items: [{ variant, quantity: 2 }] });
  await ok(remove(variant.product));
  expect(
    await sql(
      "SELECT kind, quantity, actor, reason FROM stock_movements WHERE variant_id = $1 ORDER BY id",
      variant.id,
    ),
  ).toMatchObject([
    { kind: "receipt", quantity: 7 },
    { kind: "issue", quantity: -7, actor: store.owner.email, reason: "Deleted from the catalogue" },
  ]);
});

test("a product comes with the four newest others of its category, the newest first", async () => {
  const admin = await superAdmin();
  const category = await ok(admin.post("/admin/categories", { platform_id: store.platform_id, name: "Jugs" }));
  const jugs = [];
  for (const letter of "ABCDEF")
    jugs.push(await newProduct(store, { title: `Jug ${letter}`, category_id: category.id }));
  const { alike } = await ok(nobody.get(`${store.shop}/products/${jugs[4].handle}/context`));
  expect(alike.map(({ title }) => title)).toEqual(["Jug F", "Jug D", "Jug C", "Jug B"]);
});

test("a new price alone reaches the shop's filters, and the product is still found by its words", async () => {
  const variants = ["S", "L"].map((size, at) => ({ options: [size], price: 7000 + at }));
  const product = await newProduct(store, { title: "Samovar", options: ["Size"], variants });
  const found = async (query) =>
    (await ok(nobody.get(`${store.shop}/products?q=samovar&${query}`))).items.map(({ id }) => id);
  expect(await found("max_price=6999")).toEqual([]);
  await sql("UPDATE variants SET price = 6500 WHERE id = $1", product.variants[1].id);
  expect([await found("max_price=6500"), await found("max_price=6499")]).toEqual([[product.id], []]);
  await sql("UPDATE variants SET price = 9000 WHERE product_id = $1", product.id);
  expect([await found("min_price=9000"), await found("max_price=8999")]).toEqual([[product.id], []]);
});

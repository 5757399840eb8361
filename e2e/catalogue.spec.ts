import { nobody, ok } from "@/lib/testing/api";
import { newProduct, newStore } from "@/lib/testing/people";
import { picture } from "@/lib/testing/pictures";
import { expect, fill, open, press, signInAt, test } from "./support/test";

const script = `</script><img src=x onerror="console.error('ran')">`;
const upload = (page, name, buffer) =>
  page.getByLabel("Add images").setInputFiles({ name, mimeType: "image/png", buffer });

test("a merchant builds a product, is overtaken by a colleague and loses nothing, and script stays text", async ({
  page,
  browser,
  baseURL,
}) => {
  const store = await newStore({ name: `Shop ${script}` });
  const { id, handle } = await newProduct(store, { title: "Vase", variants: [{ price: 1000, track_stock: false }] });
  const path = `${store.path}/products/${id}`;
  await signInAt(page, "/store/login", store.owner.email);
  await open(page, path);

  await test.step("two people edit at once", async () => {
    await fill(page, { Title: `Vase ${script}`, Description: `Tall ${script}` });
    await press(page, "Bulleted list");
    await ok(store.owner.patch(path, { tags: ["theirs"], variants: [{ price: 2000, track_stock: false }] }));
    await upload(page, "vase.png", await picture());
    await expect(page.getByRole("button", { name: "Remove image 1" })).toBeVisible();
    await press(page, "Save product");
    await expect(page.getByText("They changed: Tags, Variants.")).toBeVisible();
    await press(page, "Save my changes");
    await expect(page.getByRole("heading", { name: `Vase ${script}` })).toBeVisible();
    await expect(page.getByLabel("Tags")).toHaveValue("theirs");
    await expect(page.getByLabel("Price", { exact: true })).toHaveValue("20.00");
  });

  await test.step("a refused file is named, as text", async () => {
    // In a context of its own, as the refusal is an error in the console.
    const context = await browser.newContext({ baseURL, storageState: await page.context().storageState() });
    const other = await context.newPage();
    await open(other, path);
    await upload(other, "<img src=x>.png", Buffer.from("no image"));
    await expect(other.getByText("<img src=x>.png: Choose a JPEG")).toBeVisible();
    await context.close();
  });

  await test.step("an option makes its variants", async () => {
    await press(page, "Add option");
    await fill(page, { "Option name": "Size", "Values, with commas between": "Small, Large" });
    await press(page, "Make the variants");
    await page.getByLabel("Price", { exact: true }).last().fill("35");
    await press(page, "Save product");
    await expect
      .poll(async () => (await ok(store.owner.get(path))).variants.map(({ title, price }) => [title, price]))
      .toEqual([
        ["Small", 2000],
        ["Large", 3500],
      ]);
  });

  await test.step("a shopper finds it despite a typo, and picks a variant", async () => {
    await open(page, store.shop);
    await page.getByRole("searchbox").fill("vsae");
    await page.keyboard.press("Enter");
    await page.waitForURL(/q=vsae/);
    await page.getByRole("link", { name: /Vase/ }).click();
    await page.getByRole("link", { name: "Large" }).click();
    await expect(page.getByRole("main")).toContainText("€35.00");
    await page.reload();
    await expect(page.getByRole("listitem").getByText(`Tall ${script}`)).toBeVisible();
    await expect(page).toHaveTitle(`Vase ${script} · Shop ${script}`);
    await expect(page.locator("img[src=x]")).toHaveCount(0);
    expect(JSON.parse(await page.locator("script[type='application/ld+json']").textContent())).toMatchObject({
      name: `Vase ${script}`,
      description: `Tall ${script}`,
      offers: [{ price: "20.00", seller: { name: `Shop ${script}` } }, { price: "35.00" }],
    });
  });

  await test.step("a bulk action takes it out of the shop", async () => {
    await open(page, `${store.path}/products`);
    await page.getByRole("checkbox", { name: /Select Vase/ }).check();
    await press(page, "Set status");
    await page.getByRole("dialog").getByLabel("Status").selectOption("draft");
    await press(page, "Save");
    await expect(page.getByRole("row", { name: /Vase/ })).toContainText("Draft");
    expect((await nobody.get(`${store.shop}/products/${handle}`)).status).toBe(404);
  });
});

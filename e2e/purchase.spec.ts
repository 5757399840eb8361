import { ok } from "@/lib/testing/api";
import { newVariant } from "@/lib/testing/orders";
import { newCustomer, newStore } from "@/lib/testing/people";
import { axeFaults } from "./support/axe";
import { expect, fill, hydrated, open, press, signInAt, submitSignIn, test } from "./support/test";

test.use({ viewport: { width: 375, height: 800 } });

/** For the states that the walk through every page does not meet, as its cart is empty. */
async function expectUsable(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  expect(await axeFaults(page)).toEqual([]);
}

async function inDialog(page, opener, work, submit = opener) {
  await press(page, opener);
  const dialog = page.getByRole("dialog");
  await work?.(dialog);
  await press(dialog, submit);
  await expect(dialog).toBeHidden();
}

test("a whole purchase on a phone, from search to refund", async ({ page, context }) => {
  const store = await newStore();
  const { owner, path, shop } = store;
  const customer = await newCustomer(store);
  const teapot = await newVariant(store, { title: "Café teapot", price: 2000, stock: 5 });
  await newVariant(store, { title: "Linen apron" });
  await ok(owner.post(`${path}/coupons`, { code: "TEA10", percent_off: 10 }));
  await ok(owner.post(`${path}/shipping-methods`, { name: "Post", price: 500 }));
  await ok(owner.patch(`${path}/selling`, { tax_percent: 10, tax_included: false, bank_details: "Account 1234-5678" }));
  const office = await context.newPage();
  const placeOrder = page.getByRole("button", { name: "Place order" });

  await test.step("the owner adds a courier for one country", async () => {
    await signInAt(office, `${path}/login`, owner.email);
    await open(office, `${path}/selling`);
    const describe = async (dialog) => {
      await fill(dialog, { Name: "Courier", Price: "9" });
      await dialog.getByLabel("Delivers to").selectOption("HU");
    };
    await inDialog(office, "Add shipping method", describe, "Save");
    await expect(office.getByRole("row", { name: "Courier" })).toContainText("Hungary");
  });

  await test.step("a signed-out shopper searches and fills the cart", async () => {
    await page.bringToFront();
    await open(page, shop);
    await page.getByRole("searchbox").fill("cafe");
    await page.keyboard.press("Enter");
    await page.waitForURL(/q=cafe/);
    await expect(page.getByText("Linen apron")).toBeHidden();
    await page.getByRole("link", { name: "Café teapot" }).click();
    await expect(page.getByRole("heading", { level: 1, name: "Café teapot" })).toBeVisible();
    await hydrated(page);
    await press(page, "Add to cart");
    await page.getByRole("link", { name: "Cart 1" }).click();
    await press(page, "One more of Café teapot");
    await expect(page.getByText("Subtotal €40.00")).toBeVisible();
    await expectUsable(page);
  });

  await test.step("the cart comes along through sign-in, and the total follows each choice", async () => {
    await page.getByRole("link", { name: "Check out" }).click();
    await page.waitForURL(/\/login/);
    await submitSignIn(page, customer.email);
    await expect(placeOrder).toContainText("€49.50");
    await hydrated(page);
    await fill(page, { "Street and number": "Fő utca 1.", City: "Eger", "Postal code": "3300" });
    await page.getByLabel("Country", { exact: true }).selectOption("AT");
    await expect(page.getByRole("radio", { name: "Courier" })).toBeHidden();
    await page.getByLabel("Country", { exact: true }).selectOption("HU");
    await page.getByRole("radio", { name: "Courier" }).check();
    await expect(placeOrder).toContainText("€53.90");
    await fill(page, { "Coupon code": "tea10" });
    await press(page, "Apply");
    await expect(placeOrder).toContainText("€49.50");
    await expectUsable(page);
  });

  await test.step("a new price is put to the shopper, and a double click makes one order", async () => {
    await ok(owner.patch(`${path}/products/${teapot.product.id}`, { variants: [{ id: teapot.id, price: 2500 }] }));
    await placeOrder.click();
    await expect(page.getByText(/nothing was ordered. The total is now €59.40/)).toBeInViewport();
    await expect(placeOrder).toContainText("€59.40");
    await expectUsable(page);
    await placeOrder.dblclick();
    await expect(page.getByRole("heading", { name: "Order #1" })).toBeVisible();
    await expect(page.getByText("Account 1234-5678")).toBeVisible();
    await expect(page.getByText("3300 Eger")).toBeVisible();
    expect((await ok(customer.get(`${shop}/orders`))).items).toMatchObject([
      { total: 5940, shipping_method: "Courier" },
    ]);
    expect((await ok(customer.get(`${shop}/addresses`))).items).toMatchObject([{ city: "Eger" }]);
  });

  await test.step("the store takes the payment, ships, and refunds one teapot", async () => {
    await office.bringToFront();
    await open(office, `${path}/orders`);
    await office.getByRole("link", { name: "#1" }).click();
    await inDialog(office, "Mark as paid");
    await inDialog(office, "Ship", (dialog) => fill(dialog, { Carrier: "GLS", "Tracking number": "PARCEL1" }));
    await inDialog(office, "Refund items", (dialog) => fill(dialog, { "Café teapot": "1" }), "Refund");
    expect((await ok(owner.get(`${path}/products/${teapot.product.id}`))).variants[0].available).toBe(4);
  });

  await test.step("the shopper can track the parcel, and sees the refund of its discounted price with tax", async () => {
    await page.bringToFront();
    await page.reload();
    await expect(page.getByRole("link", { name: "Track the parcel" })).toHaveAttribute("href", /PARCEL1/);
    await expect(page.getByText("Partly refunded")).toBeVisible();
    await expect(page.getByText("€24.75").first()).toBeVisible();
    await expectUsable(page);
  });
});

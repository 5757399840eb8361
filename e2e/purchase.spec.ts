import { ok } from "@/lib/testing/api";
import { newVariant } from "@/lib/testing/orders";
import { newCustomer, newProduct, newStore, superAdmin } from "@/lib/testing/people";
import { axeFaults } from "./support/axe";
import { expect, fill, hydrated, open, press, signInAt, submitSignIn, test } from "./support/test";

test.use({ viewport: { width: 375, height: 800 } });

/** For the states that the walk through every page does not meet, as its cart is empty. */
async function expectUsable(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  expect(await axeFaults(page)).toEqual([]);
}

/** Every request of this page takes 600 ms, as on a poor mobile connection. */
async function slowDown(page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  const speed = { offline: false, latency: 600, downloadThroughput: -1, uploadThroughput: -1 };
  await devTools.send("Network.emulateNetworkConditions", speed);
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
    await slowDown(page);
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
    await page
      .getByRole("main")
      .getByRole("link", { name: /sign in/i })
      .click();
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
    await expect(page.getByText(/Eger\s+Fő utca 1.\s+3300/)).toBeVisible();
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
    // The dialog closes before the page shows the shipment, and until then a refund does not offer to restock.
    await expect(office.getByRole("button", { name: "Mark as delivered" })).toBeVisible();
    await inDialog(office, "Refund items", (dialog) => fill(dialog, { "Café teapot": "1" }), "Refund");
    expect((await ok(owner.get(`${path}/products/${teapot.product.id}`))).variants[0].available).toBe(4);
    await inDialog(office, "Mark as sent");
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

test("on a slow connection, every tap and everything typed counts", async ({ page }) => {
  const store = await newStore();
  const { owner, path, shop } = store;
  const customer = await newCustomer(store);
  const variants = ["S", "L"].flatMap((size) =>
    ["Blue", "Red"].map((colour) => ({ options: [size, colour], price: 1000, track_stock: false })),
  );
  const shirt = await newProduct(store, { title: "Shirt", options: ["Size", "Colour"], variants });
  await ok(owner.post(`${path}/coupons`, { code: "TEN", percent_off: 10 }));
  const tap = (name) => page.getByRole("link", { name, exact: true }).click();
  const placeOrder = page.getByRole("button", { name: "Place order" });
  await signInAt(page, `${shop}/account/login`, customer.email);
  await open(page, `${shop}/products/${shirt.handle}`);
  await slowDown(page);

  await test.step("the variants that were tapped go in", async () => {
    await press(page, "Add to cart");
    await tap("L");
    await tap("Red");
    await press(page, "Add to cart");
    await expect(page.getByRole("link", { name: "Cart 2" })).toBeVisible();
    await expect(page).toHaveURL(new RegExp(`variant=${shirt.variants[3].id}`));
    await tap("Cart 2");
  });

  await test.step("four taps add four, and the checkout opens with them", async () => {
    await page.getByRole("button", { name: /Remove Shirt .S/ }).click();
    for (let count = 0; count < 4; count++) await page.getByRole("button", { name: /One more of Shirt .L/ }).click();
    await tap("Check out");
    await placeOrder.waitFor();
    expect(await placeOrder.textContent()).toContain("€50.00");
  });

  await test.step("the fields follow the country, and a wrong coupon stops the order", async () => {
    await page.getByLabel("Country", { exact: true }).selectOption("US");
    await fill(page, { "ZIP code": "123", "Street and number": "1 Nathan Road" });
    await expect(page.getByText("Enter a code such as 95014.")).toBeVisible();
    await page.getByLabel("Country", { exact: true }).selectOption("HK");
    await expect(page.getByLabel(/ZIP|Postal/)).toBeHidden();
    await fill(page, { "State or province": "Kowloon", "Coupon code": "TEM" });
    await placeOrder.click();
    await expect(page.getByText("Correct the coupon code")).toBeVisible();
    await expectUsable(page);
  });

  await test.step("a visit to the cart keeps the address and the coupon", async () => {
    await fill(page, { "Coupon code": "TEN" });
    await tap("Cart 5");
    await tap("Check out");
    await expect(placeOrder).toContainText("€45.00");
    await expect(page.getByLabel("State or province")).toHaveValue("Kowloon");
    await press(page, "Remove the coupon");
    await expect(placeOrder).toContainText("€50.00");
  });

  await test.step("a coupon that is only typed is used, and Back finds no checkout", async () => {
    await fill(page, { "Coupon code": "TEN" });
    await placeOrder.click();
    await expect(page.getByRole("heading", { name: "Order #1" })).toBeVisible();
    expect((await ok(customer.get(`${shop}/orders`))).items).toMatchObject([
      {
        total: 4500,
        lines: [{ variant_id: shirt.variants[3].id, quantity: 5 }],
        shipping_address: { line1: "1 Nathan Road", region: "Kowloon", postal_code: "", country: "HK" },
      },
    ]);
    for (let count = 0; count < 2; count++) {
      await page.goBack();
      await expect(page.getByText("Your cart is empty")).toBeVisible();
    }
  });

  await test.step("the order stays within reach when the store is suspended", async () => {
    await ok((await superAdmin()).patch(`/admin/stores/${store.id}`, { status: "suspended" }));
    await page.context().clearCookies();
    expect((await open(page, shop)).status()).toBe(403);
    await tap("Your orders");
    await submitSignIn(page, customer.email);
    await expect(page.getByRole("link", { name: "#1" })).toBeVisible();
    await expectUsable(page);
  });
});

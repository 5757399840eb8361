import { client, outcome } from "@/lib/testing/api";
import { newMember, newStore } from "@/lib/testing/people";
import { expect, fill, hydrated, open, press, signInAt, test } from "./support/test";

test("a refused member asks, the owner grants it for a day, and can then see why they hold it", async ({
  page,
  browser,
}) => {
  const store = await newStore();
  const member = await newMember(store, "warehouse");
  await signInAt(page, "/store/login", member.email);
  await open(page, `${store.path}/orders`);
  await page.getByText("Why?").click();
  await expect(page.getByText("The role Warehouse does not hold “See orders” (orders.view).")).toBeVisible();
  await press(page, "Ask for access");
  await fill(page, { "Why do you need it?": "To pack Friday’s orders" });
  await press(page, "Send request");
  await expect(page.getByText("it waits for a decision")).toBeVisible();

  const owner = await (await browser.newContext()).newPage();
  await signInAt(owner, "/store/login", store.owner.email);
  await owner.getByRole("link", { name: "1 request for access" }).click();
  await expect(owner.getByText("To pack Friday’s orders").first()).toBeVisible();
  await press(owner, "Decide");
  await press(owner, "Confirm");
  await expect(owner.getByText("To pack Friday’s orders")).toHaveCount(0);
  expect((await open(page, `${store.path}/orders`)).status()).toBe(200);

  await open(owner, `${store.path}/access?permission=orders.view`);
  await owner.getByRole("row", { name: member.email }).getByRole("link", { name: "Why?" }).click();
  await expect(owner.getByText(/granted as an extra permission, until/)).toBeVisible();
  await owner.close();
});

test("an owner sees a role's change before saving it, views the store as that role, and makes a key", async ({
  page,
}) => {
  const store = await newStore();
  const member = await newMember(store, ["dashboard.view", "products.view", "products.create"]);
  await signInAt(page, "/store/login", store.owner.email);
  await open(page, `${store.path}/roles/${member.role_id}`);
  await page.getByLabel("See orders", { exact: true }).check();
  await page.getByLabel("Add products", { exact: true }).uncheck();
  await expect(page.getByRole("listitem").filter({ hasText: member.email })).toContainText(
    "Gains See ordersLoses Add products",
  );

  await press(page, "View as role");
  await page.waitForURL(/dashboard$/);
  await expect(page.getByRole("navigation", { name: "Menu" }).getByRole("link", { name: "Team" })).toHaveCount(0);
  await open(page, `${store.path}/products/new`);
  await fill(page, { Title: "Mug" });
  await page.getByLabel("Price", { exact: true }).fill("5");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Nothing can be changed while you view the store as a role.")).toBeVisible();
  await press(page, "Back to my own view");
  await page.waitForURL(/dashboard$/);
  await hydrated(page);

  await open(page, `${store.path}/integrations/new-key`);
  await fill(page, { Name: "Accounting" });
  await page.getByLabel("See orders", { exact: true }).check();
  await press(page, "Create key");
  const key = client(await page.getByLabel("Your new key").inputValue());
  expect(await outcome(key.get(`${store.path}/orders`))).toBe("200");
  await page.getByRole("link", { name: "Done" }).click();
  await press(page, "Revoke");
  await press(page.getByRole("dialog"), "Revoke");
  await expect(page.getByText("No API keys")).toBeVisible();
  expect(await outcome(key.get(`${store.path}/orders`))).toBe("401 invalid_token");
});

import { linkTo, newEmail, unique } from "@/lib/testing/api";
import { newCustomer, newStore } from "@/lib/testing/people";
import { password } from "@/lib/testing/api";
import { expect, fill, hydrated, open, press, signInAt, signOut, submitSignIn, test } from "./support/test";

async function acceptInvitation(page, email, firstName) {
  await open(page, await linkTo(email));
  await fill(page, { "First name": firstName, "Last name": "Tester", Password: password });
  await press(page, "Accept invitation");
  await expect(page.getByRole("heading", { name: "Dashboard" })).toBeVisible();
  await hydrated(page);
}

test("from a new store to a change of role, with one browser in three portals and two shops", async ({
  page,
  context,
  browser,
  baseURL,
}) => {
  const code = unique("pottery");
  const [owner, colleague, shopper] = ["owner", "colleague", "shopper"].map(newEmail);
  const other = await newStore();
  const menu = (on) => on.getByRole("navigation", { name: "Menu" });

  await test.step("an admin creates a store", async () => {
    await open(page, "/admin/stores/new");
    await submitSignIn(page, "admin");
    await expect(page).toHaveURL("/admin/stores/new");
    await hydrated(page);
    await fill(page, { Name: "The Pottery", Code: "login", "Owner’s email": owner });
    await press(page, "Create store");
    await expect(page.getByLabel("Code")).toHaveAccessibleDescription(/reserved/);
    await expect(page.getByLabel("Name")).toHaveValue("The Pottery");
    await fill(page, { Code: code });
    await press(page, "Create store");
    await expect(page.getByRole("heading", { name: "The Pottery" })).toBeVisible();
  });

  await test.step("its owner sets a password, adds a product and invites a colleague", async () => {
    await acceptInvitation(page, owner, "Owner");
    await page.getByRole("link", { name: "Add product" }).click();
    await fill(page, { Title: "Blue vase", Price: "24,50" });
    await page.getByLabel("Status").selectOption("active");
    await press(page, "Save product");
    await expect(page.getByRole("heading", { name: "Blue vase" })).toBeVisible();
    await menu(page).getByRole("link", { name: "Team" }).click();
    await press(page, "Invite member");
    await fill(page, { Email: colleague });
    await page.getByLabel("Role", { exact: true }).selectOption({ label: "Support" });
    await press(page, "Send invitation");
    await expect(page.getByRole("row", { name: colleague })).toBeVisible();
  });

  const second = await (await browser.newContext({ baseURL })).newPage();
  await test.step("the colleague sees the product and cannot change it", async () => {
    await acceptInvitation(second, colleague, "Colleague");
    await expect(menu(second).getByRole("link", { name: "Team" })).toBeHidden();
    await menu(second).getByRole("link", { name: "Products" }).click();
    await second.getByRole("link", { name: "Blue vase" }).click();
    await expect(second.getByLabel("Title", { exact: true })).toBeDisabled();
    await expect(second.getByRole("button", { name: /Save product|Delete/ })).toHaveCount(0);
    expect((await open(second, `/store/${code}/products/new`)).status()).toBe(403);
    await expect(second.getByRole("main")).toContainText("products.create");
    await expect(second.getByRole("link", { name: owner })).toBeVisible();
  });

  await test.step("a shopper finds it, registers, verifies and signs in", async () => {
    await open(page, `/shop/${code.toUpperCase()}`);
    await expect(page).toHaveURL(`/shop/${code}`);
    await page.getByRole("link", { name: /Blue vase/ }).click();
    await expect(page.getByRole("heading", { name: "Blue vase", level: 1 })).toBeVisible();
    await expect(page.getByRole("main")).toContainText("€24.50");
    await open(page, `/shop/${code}/account/register`);
    await fill(page, { "First name": "Shopper", "Last name": "Tester", Email: shopper, Password: password });
    await press(page, "Register");
    await expect(page.getByRole("heading", { name: "Check your mail" })).toBeVisible();
    await open(page, await linkTo(shopper));
    await expect(page.getByLabel("Password", { exact: true })).toHaveCount(0);
    await press(page, "Verify email");
    await expect(page.getByText("Your email is verified")).toBeVisible();
    await submitSignIn(page, shopper);
    await expect(page.getByRole("heading", { name: "Hello, Shopper" })).toBeVisible();
  });

  await test.step("nobody reaches another's portal or store", async () => {
    expect((await open(page, `${other.path}/dashboard`)).status()).toBe(403);
    await open(page, `${other.shop}/account`);
    await expect(page).toHaveURL(/\/account\/login\?next=/);
    await open(second, "/admin/dashboard");
    await expect(second).toHaveURL(/\/admin\/login/);
    await submitSignIn(second, colleague);
    await expect(second.getByText("belongs to another portal")).toBeVisible();
  });

  await test.step("a new role holds on the colleague's very next request", async () => {
    await open(second, `/store/${code}/dashboard`);
    await open(page, `/store/${code}/team`);
    await press(page, "Change role");
    await page.getByLabel("Role", { exact: true }).selectOption({ label: "Manager" });
    await press(page, "Save");
    await expect(page.getByRole("row", { name: colleague })).toContainText("Manager");
    await expect(page.getByText("Role changed")).toBeVisible();
    await menu(second).getByRole("link", { name: "Products" }).click();
    await expect(second.getByRole("link", { name: "Add product" })).toBeVisible();
    await expect(menu(second).getByRole("link", { name: "Team" })).toBeVisible();
  });

  await test.step("four sessions stand side by side, and end one by one", async () => {
    await newCustomer(other, shopper, { password: "Another-Shop-Key-5" });
    await signInAt(page, `${other.shop}/account/login`, shopper, "Another-Shop-Key-5");
    const cookies = (await context.cookies()).filter(({ name }) => /^[a-z]+_token$/.test(name));
    expect(
      cookies.map(({ name, path, httpOnly, sameSite }) => `${name} ${path} ${httpOnly} ${sameSite}`).sort(),
    ).toEqual([
      "admin_token /admin true Lax",
      `customer_token /shop/${code} true Lax`,
      `customer_token ${other.shop} true Lax`,
      "store_token /store true Lax",
    ]);
    await signOut(page);
    expect(await context.cookies(baseURL + other.shop)).not.toContainEqual(
      expect.objectContaining({ name: "customer_token" }),
    );
    for (const path of ["/admin/dashboard", `/store/${code}/dashboard`, `/shop/${code}/account`]) {
      await open(page, path);
      await expect(page).toHaveURL(path);
    }
  });
});

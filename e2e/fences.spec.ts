import { ok, password } from "@/lib/testing/api";
import { newCustomer, newMember, newStore, superAdmin } from "@/lib/testing/people";
import { expect, open, press, signInAt, signOut, test } from "./support/test";

const changes = {
  removal: [
    ({ store, member }) => store.owner.delete(`${store.path}/members/${member.id}`),
    "store_access_denied",
    "no access to this store",
  ],
  "a role edit": [
    ({ store, member }) => store.owner.patch(`${store.path}/roles/${member.role_id}`, { permissions: [] }),
    "not_enough_permissions",
    "team.view",
  ],
  deactivation: [
    ({ admin, member }) => admin.patch(`/admin/users/${member.id}`, { is_active: false }),
    "inactive_user",
    "deactivated",
  ],
  suspension: [
    ({ admin, store }) => admin.patch(`/admin/stores/${store.id}`, { status: "suspended" }),
    "store_suspended",
    "suspended",
  ],
};

for (const [name, [change, code, text]] of Object.entries(changes)) {
  test(`${name} holds on the next request, for a cookie and a bearer token alike`, async ({ page }) => {
    const store = await newStore();
    const member = await newMember(store, ["team.view"]);
    await signInAt(page, "/store/login", member.email);
    await expect(page).toHaveURL(`${store.path}/team`);
    await ok(member.get(`${store.path}/members`));
    await ok(change({ store, member, admin: await superAdmin() }));
    expect((await member.get(`${store.path}/members`)).code).toBe(code);
    expect((await page.reload()).status()).toBe(403);
    await expect(page.getByRole("main")).toContainText(text);
  });
}

test("sign-out holds on the next request, even for a copy of the cookie or the token", async ({ page, context }) => {
  const { owner, path } = await newStore();
  await signInAt(page, "/store/login", owner.email);
  const copy = await context.cookies();
  await signOut(page);
  await context.addCookies(copy);
  await open(page, `${path}/dashboard`);
  await expect(page).toHaveURL(/\/store\/login\?next=/);
  await ok(owner.post("/auth/logout"));
  expect((await owner.get("/auth/me")).code).toBe("invalid_token");
});

test("pages take a bearer header, refuse another portal's with 403, and take no token of the wrong type", async ({
  request,
}) => {
  const store = await newStore();
  const people = { admin: await superAdmin(), store: store.owner, shop: await newCustomer(store) };
  const pages = { admin: "/admin/dashboard", store: `${store.path}/dashboard`, shop: `${store.shop}/account` };
  const status = async (path, headers) => (await request.get(path, { headers, maxRedirects: 0 })).status();
  for (const [portal, path] of Object.entries(pages)) {
    for (const [home, { token }] of Object.entries(people)) {
      expect(await status(path, { authorization: `Bearer ${token}` }), `${home} at ${portal}`).toBe(
        home === portal ? 200 : 403,
      );
    }
  }
  expect(await status(pages.admin, { cookie: `admin_token=${people.admin.token}` })).toBe(307);
  expect(await status(pages.admin, { authorization: `Bearer ${people.admin.refresh_token}` })).toBe(307);
  const { items } = await ok(people.admin.get(`/admin/audit?outcome=denied&actor=${people.shop.email}`));
  expect(items).toHaveLength(2);
});

test("redirects go by path, whatever host the server listens on", async ({ request }) => {
  const location = async (path) => (await request.get(path, { maxRedirects: 0 })).headers().location;
  expect(await location("/storefront/Hearth/products?q=mug")).toBe("/shop/hearth/products?q=mug");
  expect(await location("/admin/users?q=a")).toBe("/admin/login?next=%2Fadmin%2Fusers%3Fq%3Da");
});

test("the return address after sign-in stays on this site", async ({ page }) => {
  await signInAt(page, "/admin/login?next=//elsewhere.invalid/admin/", "admin");
  await expect(page).toHaveURL("/admin/dashboard");
});

test("the API explorer's Authorize button signs in, and its calls then carry the token", async ({ page }) => {
  await page.goto("/api/docs");
  await press(page, "Authorize");
  await page.locator("#oauth_username").fill("admin");
  await page.locator("#oauth_password").fill(password);
  await page.getByRole("button", { name: /OAuth2 credentials/ }).click();
  await expect(page.getByRole("heading", { name: "Authorized" })).toBeVisible();
  await page.locator(".close-modal").click();
  await page.getByPlaceholder("Filter by tag").fill("auth");
  await page.getByText("Who is signed in").click();
  await press(page, "Try it out");
  await press(page, "Execute");
  await expect(page.locator(".live-responses-table")).toContainText("admin@example.com");
});

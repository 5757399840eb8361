import { linkTo, newEmail, ok, password, site, unique } from "@/lib/testing/api";
import { newProduct, newStore, superAdmin } from "@/lib/testing/people";
import { expect, fill, hydrated, open, press, signInAt, signOut, submitSignIn, test } from "./support/test";

test("on its own host a shop sits at the root, with its own cookie, sign-in, passkeys and mail links", async ({
  page,
  context,
}) => {
  const admin = await superAdmin();
  const platform = await ok(admin.post("/admin/platforms", { code: unique("mall"), name: "Mall" }));
  const store = await newStore({ platform_id: platform.id }, admin);
  const product = await newProduct(store, { title: "Teapot" });
  await ok(admin.put(`/admin/platforms/${platform.id}/domain`, { domain: `${platform.code}.localhost` }));
  const host = `${store.code}.${platform.code}.localhost`;
  const origin = site.url.replace("localhost", host);
  const email = newEmail();

  await test.step("the owner books goods in", async () => {
    await signInAt(page, "/store/login", store.owner.email);
    await open(page, `${store.path}/stock`);
    await press(page, "Receive");
    await fill(page, { Quantity: "40" });
    await press(page.getByRole("dialog"), "Receive");
    await expect(page.getByRole("row", { name: /Teapot/ })).toContainText("In stock");
  });

  await test.step("pages and their links lie at the root", async () => {
    await open(page, origin);
    await expect(page.locator('a[href^="/shop/"], a[href=""]')).toHaveCount(0);
    await page.getByRole("link", { name: /Teapot/ }).click();
    await expect(page).toHaveURL(`${origin}/products/${product.handle}`);
    await expect(page.getByRole("heading", { name: "Teapot" })).toBeVisible();
    await page.getByRole("link", { name: store.name }).first().click();
    await expect(page).toHaveURL(`${origin}/`);
  });

  await test.step("a shopper registers and signs in", async () => {
    await open(page, `${origin}/account/register`);
    await fill(page, { "First name": "Ada", "Last name": "Byron", Email: email, Password: password });
    await page.keyboard.press("Enter");
    await page.waitForURL(`${origin}/account/resend?sent=1`);
    await open(page, await linkTo(email));
    await page.getByRole("main").getByRole("button").click();
    await page.waitForURL(`${origin}/account/login?notice=verified`);
    await open(page, `${origin}/account/security`);
    await expect(page).toHaveURL(`${origin}/account/login?next=%2Faccount%2Fsecurity`);
    await submitSignIn(page, email);
    await page.waitForURL(`${origin}/account/security`);
    await hydrated(page);
    const cookies = (await context.cookies()).filter((cookie) => cookie.name === "customer_token");
    expect(cookies).toMatchObject([{ domain: host, path: "/", httpOnly: true }]);
  });

  await test.step("a passkey made there signs in there", async () => {
    const devtools = await context.newCDPSession(page);
    await devtools.send("WebAuthn.enable");
    await devtools.send("WebAuthn.addVirtualAuthenticator", {
      options: {
        protocol: "ctap2",
        transport: "internal",
        hasResidentKey: true,
        hasUserVerification: true,
        isUserVerified: true,
      },
    });
    await press(page, "Add a passkey");
    await fill(page.getByRole("dialog"), { Name: "Phone" });
    await page.keyboard.press("Enter");
    await expect(page.getByRole("dialog")).toContainText(/recovery codes/i);
    await open(page, `${origin}/account`);
    await signOut(page);
    await press(page, "Use a passkey");
    await page.waitForURL(`${origin}/account`);
  });

  await test.step("the staff portals are not there, and no header puts a shop on the main host", async () => {
    expect((await page.goto(`${origin}/store/login`)).status()).toBe(404);
    const response = await page.request.get(`${site.url}/products`, { headers: { "x-storekeep-shop": store.code } });
    expect(response.status()).toBe(404);
  });
});

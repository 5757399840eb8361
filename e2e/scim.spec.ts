import { client, newEmail, ok, outcome } from "@/lib/testing/api";
import { newStore } from "@/lib/testing/people";
import { arrive, roleOf } from "@/lib/testing/scim";
import { expect, fill, open, press, signInAt, test } from "./support/test";

test("an owner connects a provider, maps its group to a role, and revokes its token", async ({ page }) => {
  const store = await newStore();
  const [dialog, base] = [page.getByRole("dialog"), `${store.path}/scim/v2`];
  await signInAt(page, "/store/login", store.owner.email);
  await open(page, `${store.path}/integrations/scim`);
  await expect(page.getByLabel("Base address")).toHaveValue(new RegExp(`/api/v1${base}$`));
  await press(page, "Create token");
  await fill(dialog, { Name: "Directory" });
  await press(dialog, "Create token");
  const provider = client(await dialog.getByLabel("SCIM token").inputValue());

  const user = await ok(provider.post(`${base}/Users`, { userName: newEmail() }));
  await ok(provider.post(`${base}/Groups`, { displayName: "Support", members: [{ value: user.id }] }));
  await press(dialog, "Done");
  await expect(page.getByText("1 person has no access yet.")).toBeVisible();
  await press(page, "Choose role");
  await press(dialog, "Save");
  await expect(page.getByRole("row", { name: /Support 1 member Support 100/ })).toBeVisible();
  const person = await arrive(user);
  expect(await roleOf(store, person)).toBe("Support");

  await press(page, "Choose role");
  await dialog.getByLabel("Role").selectOption("Not mapped");
  await press(dialog, "Save");
  await expect(dialog).toBeHidden();
  expect(await roleOf(store, person)).toBe("store_access_denied");
  await press(page, "Change default role");
  await dialog.getByLabel("Role").selectOption("Viewer");
  await press(dialog, "Save");
  await expect(dialog).toBeHidden();
  expect(await roleOf(store, person)).toBe("Viewer");

  await press(page, "Revoke");
  await press(dialog, "Revoke");
  await expect(page.getByText("No tokens")).toBeVisible();
  expect(await outcome(provider.get(`${base}/Users`))).toBe("401 invalid_token");
});

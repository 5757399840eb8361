import { axeFaults } from "./support/axe";
import { demoPassword, expect, fill, open, press, signInAt, test } from "./support/test";

test("an owner is told that an address will not do, and sees a new secret once", async ({ page, baseURL }) => {
  const dialog = page.getByRole("dialog");
  await signInAt(page, "/store/login", "owner@demo.example", demoPassword());
  await open(page, "/store/hearth/integrations/webhooks");
  await press(page, "Add a webhook");
  await fill(dialog, { Address: `https://name:secret@127.0.0.1:${new URL(baseURL).port}/hook` });
  await dialog.getByLabel("Order paid").check();
  await press(dialog, "Create");
  await expect(dialog.getByRole("alert")).toContainText("password");
  expect(await axeFaults(page)).toEqual([]);
  await press(dialog, "Cancel");

  await page.getByRole("link", { name: "warehouse.example" }).click();
  await expect(page.getByRole("row", { name: /Answered 410/ })).toContainText("Failed");
  await press(page, "Rotate the secret");
  await press(dialog, "Rotate the secret");
  await expect(dialog.getByLabel("Signing secret")).toHaveValue(/^whsec_/);
  await press(dialog, "Done");
  await press(page, "Rotate the secret");
  await expect(dialog.getByLabel("Signing secret")).toHaveCount(0);
});

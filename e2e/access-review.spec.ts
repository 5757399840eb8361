import { ok } from "@/lib/testing/api";
import { newMember, newStore } from "@/lib/testing/people";
import { anotherStore } from "@/lib/testing/review";
import { demoPassword, expect, fill, open, press, signInAt, test } from "./support/test";

test("an owner defines a role once, gives it in a second store, and sees what a change would do", async ({ page }) => {
  const first = await newStore();
  const second = await anotherStore(first);
  const member = await newMember(first, "viewer");
  await signInAt(page, "/store/login", first.owner.email);
  await open(page, "/store/stores/roles/new");
  await fill(page, { Name: "Packer" });
  await press(page, "Save role");

  await page.getByRole("link", { name: "Everyone’s access" }).click();
  await press(page, `Add Test Person to ${second.name}`);
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Role").selectOption({ label: "Packer (shared)" });
  await press(dialog, "Add");
  await expect(page.getByRole("row", { name: member.email })).toContainText("Packer");

  await page.getByRole("link", { name: "Shared roles" }).click();
  await page.getByRole("link", { name: "Packer" }).click();
  await page.locator('input[value="orders.view"]').check();
  await expect(page.getByText(`${member.email} (${second.name})`)).toBeVisible();
  await press(page, "Save role");
  await page.waitForURL("/store/stores/roles");
  expect((await ok(member.get(`${second.path}/me`))).permissions).toContain("orders.view");
});

test("the review's suggestion is applied in one click, and the exports download", async ({ page }) => {
  await signInAt(page, "/store/login", "owner@demo.example", demoPassword());
  await open(page, "/store/trailhead/access/review");
  const row = page.getByRole("row", { name: "order-desk@demo.example" });
  await row.getByRole("button", { name: "Apply" }).click();
  await expect(row).toContainText("Order desk (reduced)");

  for (const [path, filename] of [
    ["/store/trailhead/access/review", "trailhead-access-review.csv"],
    ["/store/trailhead/audit?action=role.created", "trailhead-audit-log.csv"],
    ["/store/stores/access", "access-review.csv"],
  ]) {
    await open(page, path);
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Export" }).click();
    expect((await download).suggestedFilename()).toBe(filename);
  }
});

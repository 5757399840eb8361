import { linkTo, ok, password } from "@/lib/testing/api";
import { newPurchase } from "@/lib/testing/feedback";
import { newStore } from "@/lib/testing/people";
import { expect, fill, open, press, signInAt, test } from "./support/test";

test("a shopper wishes, reviews, asks, unsubscribes and erases their account; the store answers", async ({ page }) => {
  const store = await newStore();
  const { customer, variant } = await newPurchase(store);
  const dialog = page.getByRole("dialog");
  await page.setViewportSize({ width: 375, height: 800 });
  await signInAt(page, `${store.shop}/account/login`, customer.email);
  await signInAt(page, "/store/login", store.owner.email);

  await open(page, `${store.shop}/products/${variant.product.handle}`);
  await press(page, "Add to wishlist");
  await expect(page.getByRole("button", { name: "Remove from wishlist" })).toBeVisible();
  await press(page, "Write a review");
  await dialog.getByLabel("Rating").selectOption("4");
  await fill(dialog, { "What did you think?": "Sturdy." });
  await press(dialog, "Publish");
  await expect(page.getByText("4 from 1 review")).toBeVisible();
  await press(page, "Ask a question");
  await fill(dialog, { Subject: "Gift wrap", Message: "Can you wrap it?" });
  await press(dialog, "Send");
  await page.waitForURL(/\/account\/inquiries\/./);
  const conversation = page.url();

  await open(page, conversation.replace(`${store.shop}/account`, store.path));
  await fill(page, { "Your reply": "Gladly." });
  await press(page, "Send");
  await expect(page.getByText("Answered", { exact: true })).toBeVisible();
  await open(page, `${store.path}/coupons`);
  await press(page, "New coupon");
  await dialog.getByLabel("Kind of discount").selectOption("amount");
  await fill(dialog, { Code: "thanks", "Amount off": "2,50", "Uses in all": "3" });
  await press(dialog, "Create");
  await expect(page.getByRole("row", { name: /THANKS/ })).toContainText("€2.50");
  await open(page, conversation);
  await expect(page.getByText("Gladly.")).toBeVisible();

  await open(page, `${store.shop}/account`);
  await page.getByLabel("Send me news and offers by email").check();
  await press(page, "Save");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  const campaign = await ok(store.owner.post(`${store.path}/campaigns`, { subject: "News", body: "Hello" }));
  await ok(store.owner.post(`${store.path}/campaigns/${campaign.id}/send`));
  await open(page, await linkTo(customer.email));
  await press(page, "Unsubscribe");
  await expect(page.getByRole("heading", { name: "You are unsubscribed" })).toBeVisible();

  await open(page, `${store.shop}/account`);
  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download my data" }).click();
  expect((await downloading).suggestedFilename()).toBe(`${store.code}-my-data.json`);
  await press(page, "Erase my account");
  await fill(dialog, { "Your password": password });
  await press(dialog, "Erase my account");
  await expect(page.getByText("Your account has been erased")).toBeVisible();
});

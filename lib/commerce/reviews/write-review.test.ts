import { beforeAll, expect, test } from "vitest";
import { mailTo, nobody, ok, outcome, tally, unique } from "@/lib/testing/api";
import { newPurchase, newReview } from "@/lib/testing/feedback";
import { runJobs } from "@/lib/testing/installation";
import { newOrder } from "@/lib/testing/orders";
import { newAdmin, newCustomer, newStore, superAdmin } from "@/lib/testing/people";

let admin, store;

beforeAll(async () => {
  admin = await superAdmin();
  store = await newStore({}, admin);
});

const write = (customer, product_id) => customer.post(`${store.shop}/reviews`, { product_id, rating: 5 });
const shown = ({ product_id }, reader = nobody) => ok(reader.get(`${store.shop}/reviews?product_id=${product_id}`));

test("only someone whose order for that product is paid can review it", async () => {
  const { id, customer, variants } = await newOrder(store);
  const product_id = variants[0].product.id;
  await newPurchase(store, { customer });
  expect(await outcome(write(customer, product_id))).toBe("409 invalid_state");
  await ok(store.owner.post(`${store.path}/orders/${id}/mark-paid`));
  expect(await outcome(write(await newCustomer(store), product_id))).toBe("409 invalid_state");
  expect((await shown({ product_id }, customer)).can_review).toBe(true);
  await runJobs();
  expect(await tally([1, 2, 3].map(() => write(customer, product_id)))).toEqual({ 201: 1, "409 already_exists": 2 });
  expect((await mailTo(store.owner.email))[0].subject).toBe(`New review of ${variants[0].product.title}`);
});

test("the shop shows the rating and a short name, and nothing else about the author", async () => {
  const first = await newReview(store, { rating: 5 });
  await newReview(store, { variant: first.variant, rating: 2 });
  const reviews = await shown(first);
  expect(reviews).toMatchObject({ count: 2, average: 3.5, counts: [0, 1, 0, 0, 1], can_review: false, own: null });
  expect(reviews.items[1]).toEqual({
    id: first.id,
    author: "Test S.",
    rating: 5,
    body: "Does the job.",
    reply: null,
    created_at: first.created_at,
  });
  await ok(store.owner.patch(`${store.path}/products/${first.product_id}`, { status: "draft" }));
  expect(await outcome(nobody.get(`${store.shop}/reviews?product_id=${first.product_id}`))).toBe("404 not_found");
});

test("only its author changes or deletes a review", async () => {
  const review = await newReview(store);
  const path = `${store.shop}/reviews/${review.id}`;
  const other = await newCustomer(store);
  expect(await tally([other.patch(path, { rating: 1 }), other.delete(path)])).toEqual({ "404 not_found": 2 });
  expect(await ok(review.customer.patch(path, { rating: 2 }))).toMatchObject({ rating: 2, body: "Does the job." });
  await ok(review.customer.delete(path));
  expect((await shown(review)).count).toBe(0);
});

test("the store's reply shows in the shop, and is mailed the first time only", async () => {
  const review = await newReview(store);
  const reply = (text) => ok(store.owner.put(`${store.path}/reviews/${review.id}/reply`, { reply: text }));
  await reply("Thnak you");
  await reply("Thank you");
  expect((await shown(review)).items[0].reply).toBe("Thank you");
  expect((await mailTo(review.customer.email)).filter((mail) => mail.subject.includes("replied"))).toHaveLength(1);
  expect((await reply("")).reply).toBeNull();
});

test("the store lists the reviews that have a reply apart from those that have none", async () => {
  const [answered, waiting] = [await newReview(store), await newReview(store)];
  await ok(store.owner.put(`${store.path}/reviews/${answered.id}/reply`, { reply: "Thank you" }));
  const listed = async (replied) =>
    (await ok(store.owner.get(`${store.path}/reviews?replied=${replied}&limit=1`))).items[0].id;
  expect([await listed(true), await listed(false)]).toEqual([answered.id, waiting.id]);
});

test("the store and an admin find a review by the words of its text and of its reply", async () => {
  const { id } = await newReview(store, { body: "The glaze is\nlovely." });
  await ok(store.owner.put(`${store.path}/reviews/${id}/reply`, { reply: "Fired twice" }));
  expect((await ok(store.owner.get(`${store.path}/reviews?q=LOVELY+twice`))).items).toMatchObject([{ id }]);
  expect((await ok(admin.get("/admin/reviews?q=glaze"))).items).toMatchObject([{ id }]);
});

test("a hidden review leaves the shop and the rating until an admin publishes it, whatever its author does", async () => {
  const review = await newReview(store);
  const moderate = (fields) => admin.patch(`/admin/reviews/${review.id}`, fields);
  expect(await outcome(moderate({ status: "hidden" }))).toBe("422 validation_failed");
  await ok(moderate({ status: "hidden", reason: "An advertisement" }));
  expect((await mailTo(review.customer.email)).map(({ text }) => text).join()).toContain("An advertisement");

  const path = `${store.shop}/reviews/${review.id}`;
  await ok(review.customer.patch(path, { body: "Mended", status: "published", hidden_reason: null }));
  expect(await outcome(review.customer.delete(path))).toBe("409 invalid_state");
  expect(await shown(review, review.customer)).toMatchObject({
    items: [],
    count: 0,
    average: null,
    own: { status: "hidden" },
  });
  const hidden = await ok(store.owner.get(`${store.path}/reviews?status=hidden`));
  expect(hidden.items).toMatchObject([{ id: review.id, hidden_reason: "An advertisement" }]);

  await ok(moderate({ status: "published" }));
  expect((await shown(review)).items).toMatchObject([{ body: "Mended" }]);
});

test("an admin of another platform sees none of the store's reviews", async () => {
  const { id } = await newReview(store);
  const platform = await ok(admin.post("/admin/platforms", { code: unique("p"), name: "Other" }));
  const outsider = await newAdmin("platform_admin", [platform.id], admin);
  expect((await ok(outsider.get(`/admin/reviews?store_id=${store.id}`))).items).toEqual([]);
  expect((await ok(admin.get("/admin/reviews"))).items[0]).toMatchObject({ id, store_name: store.name });
});

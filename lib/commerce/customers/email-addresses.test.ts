import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { email } from "@/lib/operation/fields";
import { mailTo, nobody, ok, password, tokenTo } from "@/lib/testing/api";
import { runJobs } from "@/lib/testing/installation";
import { newOrder, newVariant, putInCart } from "@/lib/testing/orders";
import { newCustomer, newStore, register, signIn } from "@/lib/testing/people";

test.each([
  ["Info@Käse.example", "info@xn--kse-qla.example"],
  ["info@ka\u0308se.example", "info@xn--kse-qla.example"],
  ["info@faß.example", "info@xn--fa-hia.example"],
  ["Józsi@example.com", "józsi@example.com"],
  ["почта@пример.рф", "почта@xn--e1afmkfd.xn--p1ai"],
  ["r&d=1@example.com", "r&d=1@example.com"],
  ...["a@käse.example/x", "a@käse", "a b@example.com", "a,b@example.com", "a..b@example.com"].map((bad) => [
    bad,
    undefined,
  ]),
  ...["a%b.example@example.com", "=?x?q?a?=@example.com", "a\u202e@example.com"].map((bad) => [bad, undefined]),
])("%s is stored as %s", (typed, stored) => {
  expect(email.safeParse(typed).data).toBe(stored);
});

test("every address that earlier releases took is stored as it was", () => {
  const released = fc.stringMatching(/^[\w'+.-]{1,8}@([a-zA-Z0-9-]{1,6}\.){1,3}[a-zA-Z]{2,4}$/);
  const accepted = released.filter((text) => z.email().safeParse(text).success);
  fc.assert(
    fc.property(accepted, (text) => void expect(email.parse(text)).toBe(text.toLowerCase())),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["info@käse.example", "info@xn--kse-qla.example"],
  ["józsi@example.com", "józsi@example.com"],
])("%s registers, gets its mail, and signs in in any spelling", async (typed, stored) => {
  const store = await newStore();
  await ok(register(store, typed));
  await ok(nobody.post("/auth/verify-email", { token: await tokenTo(stored), password }));
  for (const spelling of [typed, stored, typed.toUpperCase().normalize("NFD")]) {
    const customer = await signIn(spelling, {}, store.code);
    expect(await ok(customer.get(`${store.shop}/account`))).toMatchObject({ email: stored });
  }
  const found = await ok(store.owner.get(`${store.path}/customers?q=${encodeURIComponent(typed)}`));
  expect(found.items).toMatchObject([{ email: stored }]);
});

test("after an email change, mail about an earlier order goes to the new address", async () => {
  const store = await newStore();
  const customer = await newCustomer(store);
  const order = await newOrder(store, { customer });
  await runJobs();
  const moved = `moved.${customer.email}`;
  await ok(customer.post("/auth/change-email", { email: moved, password }));
  await ok(nobody.post("/auth/confirm-email", { token: await tokenTo(moved) }));
  const before = await mailTo(customer.email);
  await ok(store.owner.post(`${store.path}/orders/${order.id}/mark-paid`, {}));
  expect((await mailTo(moved)).filter(({ text }) => text.includes(order.id))).toHaveLength(1);
  expect(await mailTo(customer.email)).toHaveLength(before.length);
});

test("the cart of a registration is there after verifying in another browser, and is not doubled in the first", async () => {
  const store = await newStore();
  const { cart_token } = await ok(putInCart(store, nobody, await newVariant(store), 2));
  await ok(register(store, "cart@example.com", { cart_token }));
  await ok(nobody.post("/auth/verify-email", { token: await tokenTo("cart@example.com"), password }));
  const customer = await signIn("cart@example.com", {}, store.code);
  for (const query of ["", `?cart_token=${cart_token}`])
    expect(await ok(customer.get(`${store.shop}/cart/count${query}`))).toEqual({ quantity: 2 });
});

"use server";

import { browserSecret, readCookie } from "@/lib/browser/cookies";
import { currentRealm } from "@/lib/browser/current-realm";
import { browserAction, formAction, submit } from "@/lib/browser/form-action";
import * as customers from "@/lib/customers/operations";
import { accountPath, realmPath } from "@/lib/rbac/portals";

// The receipt lets the browser that registered verify without typing the password again.
export const registerAction = browserAction(async (form) => {
  const shop = realmPath(currentRealm());
  await submit(customers.registerCustomer, form, { receipt: await browserSecret("registration", shop) });
  return { next: `${shop}/account/resend?sent=1` };
});

export const resendVerificationAction = browserAction(async (form) => {
  await submit(customers.resendVerification, form, { receipt: await readCookie("registration") });
  return { next: "?sent=1" };
});

export const verifyEmailAction = browserAction(async (form) => {
  await submit(customers.verifyEmail, form, { receipt: await readCookie("registration") });
  return { next: `${accountPath(currentRealm(), "login")}?notice=verified` };
});

export const updateProfileAction = formAction(customers.updateProfile);
export const updateCustomerAction = formAction(customers.updateCustomer);
export const deleteCustomerAction = formAction(
  customers.deleteCustomer,
  (_nothing, store) => `/store/${store}/customers`,
);

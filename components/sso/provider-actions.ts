"use server";

import { formAction } from "@/lib/browser/form-action";
import * as sso from "@/lib/sso/operations";

export const setStoreProviderAction = formAction(sso.setStoreProvider);
export const setAdminProviderAction = formAction(sso.setAdminProvider);
export const removeStoreProviderAction = formAction(sso.removeStoreProvider);
export const removeAdminProviderAction = formAction(sso.removeAdminProvider);
export const requireSignOnAction = formAction(sso.requireSignOn);

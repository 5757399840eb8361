"use server";

import { formAction } from "@/lib/browser/form-action";
import { closeStore, setSignInPolicy, updateSettings } from "@/lib/stores/operations";

export const updateSettingsAction = formAction(updateSettings);
export const setSignInPolicyAction = formAction(setSignInPolicy);
export const closeStoreAction = formAction(closeStore, () => "/store/stores");

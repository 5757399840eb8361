"use server";

import { formAction } from "@/lib/browser/form-action";
import { restoreProduct, takeDownProduct } from "@/lib/oversight/operations";
import { updateInstallationSettings } from "@/lib/platforms/operations";

export const takeDownProductAction = formAction(takeDownProduct);
export const restoreProductAction = formAction(restoreProduct);
export const updateInstallationAction = formAction(updateInstallationSettings);

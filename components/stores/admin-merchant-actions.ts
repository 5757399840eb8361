"use server";

import { formAction } from "@/lib/browser/form-action";
import { renameMerchant } from "@/lib/stores/operations";

export const renameMerchantAction = formAction(renameMerchant);

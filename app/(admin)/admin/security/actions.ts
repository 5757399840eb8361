"use server";

import { formAction } from "@/lib/browser/form-action";
import { setAdminPolicy } from "@/lib/security/operations";

export const setAdminPolicyAction = formAction(setAdminPolicy);

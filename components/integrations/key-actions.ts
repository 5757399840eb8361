"use server";

import { formAction } from "@/lib/browser/form-action";
import { createApiKey, revokeApiKey } from "@/lib/keys/operations";

export const createKeyAction = formAction(createApiKey);
export const revokeKeyAction = formAction(revokeApiKey);

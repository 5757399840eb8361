"use server";

import { formAction } from "@/lib/browser/form-action";
import { createPlatform, deletePlatform, updatePlatform } from "@/lib/platforms/operations";

export const createPlatformAction = formAction(createPlatform);
export const updatePlatformAction = formAction(updatePlatform);
export const deletePlatformAction = formAction(deletePlatform);

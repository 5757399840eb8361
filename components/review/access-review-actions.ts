"use server";

import { formAction } from "@/lib/browser/form-action";
import { applySuggestedRole } from "@/lib/review/operations";

export const applySuggestedRoleAction = formAction(applySuggestedRole);

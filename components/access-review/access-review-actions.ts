"use server";

import { formAction } from "@/lib/browser/form-action";
import { applySuggestedRole } from "@/lib/access-review/operations";

export const applySuggestedRoleAction = formAction(applySuggestedRole);

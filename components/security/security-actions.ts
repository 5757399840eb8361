"use server";

import { formAction } from "@/lib/browser/form-action";
import { endAllSessions, setAdminPolicy } from "@/lib/security/operations";

export const endAllSessionsAction = formAction(endAllSessions);
export const setAdminPolicyAction = formAction(setAdminPolicy);

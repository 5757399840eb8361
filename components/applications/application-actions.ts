"use server";

import { applyForStore, approveApplication, rejectApplication } from "@/lib/applications/operations";
import { formAction } from "@/lib/browser/form-action";

export const applyAction = formAction(applyForStore, () => "/apply?sent=1");
export const approveApplicationAction = formAction(approveApplication);
export const rejectApplicationAction = formAction(rejectApplication);

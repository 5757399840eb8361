"use server";

import { formAction } from "@/lib/browser/form-action";
import { markPayoutPaid, rejectPayout, requestPayout } from "@/lib/earnings/operations";

export const requestPayoutAction = formAction(requestPayout);
export const markPayoutPaidAction = formAction(markPayoutPaid);
export const rejectPayoutAction = formAction(rejectPayout);

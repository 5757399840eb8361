"use server";

import * as approvals from "@/lib/approvals/operations";
import { formAction } from "@/lib/browser/form-action";

export const approveAction = formAction(approvals.approveRequest);
export const declineAction = formAction(approvals.declineRequest);
export const withdrawAction = formAction(approvals.withdrawRequest);

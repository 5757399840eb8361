"use server";

import { currentRealm } from "@/lib/browser/current-realm";
import { formAction } from "@/lib/browser/form-action";
import * as inquiries from "@/lib/inquiries/operations";
import { realmPath } from "@/lib/rbac/portals";

export const askStoreAction = formAction(
  inquiries.askStore,
  ({ id }) => `${realmPath(currentRealm())}/account/inquiries/${id}`,
);
export const followUpInquiryAction = formAction(inquiries.followUpInquiry);
export const replyToInquiryAction = formAction(inquiries.replyToInquiry);
export const setInquiryStatusAction = formAction(inquiries.setInquiryStatus);

"use server";

import { formAction } from "@/lib/browser/form-action";
import * as marketing from "@/lib/marketing/operations";

export const createCouponAction = formAction(marketing.createCoupon);
export const updateCouponAction = formAction(marketing.updateCoupon);
export const deleteCouponAction = formAction(marketing.deleteCoupon);
export const createPlatformCouponAction = formAction(marketing.createPlatformCoupon);
export const updatePlatformCouponAction = formAction(marketing.updatePlatformCoupon);
export const deletePlatformCouponAction = formAction(marketing.deletePlatformCoupon);

"use server";

import { formAction } from "@/lib/browser/form-action";
import { addToWishlist, removeFromWishlist } from "@/lib/wishlist/operations";

export const addToWishlistAction = formAction(addToWishlist);
export const removeFromWishlistAction = formAction(removeFromWishlist);

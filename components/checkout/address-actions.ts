"use server";

import { formAction } from "@/lib/browser/form-action";
import { createAddress, deleteAddress, updateAddress } from "@/lib/checkout/operations";

export const createAddressAction = formAction(createAddress);
export const updateAddressAction = formAction(updateAddress);
export const deleteAddressAction = formAction(deleteAddress);

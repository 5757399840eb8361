"use server";

import { formAction } from "@/lib/browser/form-action";
import { createProduct, deleteProduct, updateProduct } from "@/lib/catalog/operations";

export const createProductAction = formAction(
  createProduct,
  (product, store) => `/store/${store}/products/${product.id}`,
);
export const updateProductAction = formAction(updateProduct);
export const deleteProductAction = formAction(deleteProduct, (_nothing, store) => `/store/${store}/products`);

"use server";

import { formAction } from "@/lib/browser/form-action";
import { createCategory, deleteCategory, updateCategory } from "@/lib/categories/operations";

export const createCategoryAction = formAction(createCategory);
export const updateCategoryAction = formAction(updateCategory);
export const deleteCategoryAction = formAction(deleteCategory);

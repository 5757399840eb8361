"use server";

import { formAction } from "@/lib/browser/form-action";
import { removeLogo, updateTheme } from "@/lib/theme/operations";

export const updateThemeAction = formAction(updateTheme);
export const removeLogoAction = formAction(removeLogo);

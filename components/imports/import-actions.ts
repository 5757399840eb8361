"use server";

import { formAction } from "@/lib/browser/form-action";
import { confirmImport } from "@/lib/imports/operations";

export const confirmImportAction = formAction(confirmImport);

import { fileRoute } from "@/lib/browser/file-route";
import { importProducts } from "@/lib/imports/operations";

export const POST = fileRoute(importProducts);

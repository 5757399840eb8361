import { fileRoute } from "@/lib/browser/file-route";
import { importCustomers } from "@/lib/imports/operations";

export const POST = fileRoute(importCustomers);

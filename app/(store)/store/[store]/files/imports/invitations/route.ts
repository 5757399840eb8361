import { fileRoute } from "@/lib/browser/file-route";
import { importInvitations } from "@/lib/imports/operations";

export const POST = fileRoute(importInvitations);

import { fileRoute } from "@/lib/browser/file-route";
import { exportInvitations } from "@/lib/imports/operations";

export const GET = fileRoute(exportInvitations);

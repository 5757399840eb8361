import { fileRoute } from "@/lib/browser/file-route";
import { exportStoreAudit } from "@/lib/security/operations";

export const GET = fileRoute(exportStoreAudit);

import { fileRoute } from "@/lib/browser/file-route";
import { exportAdminReport } from "@/lib/reports/operations";

export const GET = fileRoute(exportAdminReport);

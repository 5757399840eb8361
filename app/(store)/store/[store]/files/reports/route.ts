import { fileRoute } from "@/lib/browser/file-route";
import { exportReport } from "@/lib/reports/operations";

export const GET = fileRoute(exportReport);

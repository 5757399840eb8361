import { fileRoute } from "@/lib/browser/file-route";
import { exportCustomers } from "@/lib/imports/operations";

export const GET = fileRoute(exportCustomers);

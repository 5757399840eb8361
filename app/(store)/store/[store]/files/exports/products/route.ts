import { fileRoute } from "@/lib/browser/file-route";
import { exportProducts } from "@/lib/imports/operations";

export const GET = fileRoute(exportProducts);

import { fileRoute } from "@/lib/browser/file-route";
import { exportReviewAcrossStores } from "@/lib/merchants/operations";

export const GET = fileRoute(exportReviewAcrossStores);

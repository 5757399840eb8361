import { fileRoute } from "@/lib/browser/file-route";
import { exportAccessReview } from "@/lib/access-review/operations";

export const GET = fileRoute(exportAccessReview);

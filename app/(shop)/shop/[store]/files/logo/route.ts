import { fileRoute } from "@/lib/browser/file-route";
import { getLogo } from "@/lib/theme/operations";

export const GET = fileRoute(getLogo);

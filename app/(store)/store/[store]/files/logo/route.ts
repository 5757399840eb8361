import { fileRoute } from "@/lib/browser/file-route";
import { getLogo, setLogo } from "@/lib/theme/operations";

export const GET = fileRoute(getLogo);
export const PUT = fileRoute(setLogo);

import { fileRoute } from "@/lib/browser/file-route";
import { getOverseenImage } from "@/lib/oversight/operations";

export const GET = fileRoute(getOverseenImage);

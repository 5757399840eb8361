import { fileRoute } from "@/lib/browser/file-route";
import { getSitemap } from "@/lib/catalog/operations";

export const GET = fileRoute(getSitemap);

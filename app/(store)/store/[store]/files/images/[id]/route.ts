import { fileRoute } from "@/lib/browser/file-route";
import { getProductImage } from "@/lib/catalog/operations";

export const GET = fileRoute(getProductImage);

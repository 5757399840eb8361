import { fileRoute } from "@/lib/browser/file-route";
import { getShopImage } from "@/lib/catalog/operations";

export const GET = fileRoute(getShopImage);

import { fileRoute } from "@/lib/browser/file-route";
import { addProductImage } from "@/lib/catalog/operations";

export const POST = fileRoute(addProductImage);

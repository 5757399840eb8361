import { fileRoute } from "@/lib/browser/file-route";
import { searchPlatforms } from "@/lib/search/operations";

export const GET = fileRoute(searchPlatforms);

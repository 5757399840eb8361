import { fileRoute } from "@/lib/browser/file-route";
import { searchStore } from "@/lib/search/operations";

export const GET = fileRoute(searchStore);

import { fileRoute } from "@/lib/browser/file-route";
import { getRobots } from "@/lib/catalog/operations";

export const GET = fileRoute(getRobots);

import { fileRoute } from "@/lib/browser/file-route";
import { downloadOwnData } from "@/lib/customers/operations";

export const GET = fileRoute(downloadOwnData);

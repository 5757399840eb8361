import { fileRoute } from "@/lib/browser/file-route";
import { exportOrders } from "@/lib/orders/operations";

export const GET = fileRoute(exportOrders);

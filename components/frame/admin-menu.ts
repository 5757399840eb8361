import {
  Banknote,
  BriefcaseBusiness,
  Building2,
  ChartColumn,
  FolderTree,
  Inbox,
  Layers,
  LayoutDashboard,
  Package,
  ReceiptText,
  ScrollText,
  Settings,
  ShieldAlert,
  Star,
  Store,
  TicketPercent,
  Users,
} from "lucide-react";
import { listApplications } from "@/lib/applications/operations";
import { listCategories } from "@/lib/categories/operations";
import { listAdminPayouts } from "@/lib/earnings/operations";
import { listPlatformCoupons } from "@/lib/marketing/operations";
import { listPlatformOrders } from "@/lib/orders/operations";
import { listOverseenProducts } from "@/lib/oversight/operations";
import { getAdminDashboard, getInstallationSettings, listPlatforms } from "@/lib/platforms/operations";
import { getAdminReport } from "@/lib/reports/operations";
import { listReviewsToModerate } from "@/lib/reviews/operations";
import { getSecurityOverview, listAdminAudit } from "@/lib/security/operations";
import { getAdminSignOn } from "@/lib/sso/operations";
import { listMerchants, listStores } from "@/lib/stores/operations";
import { listUsers } from "@/lib/users/operations";
import type { MenuItem } from "./sidebar-frame";

export const adminMenu: MenuItem[][] = [
  [
    { path: "/dashboard", label: "dashboard.title", icon: LayoutDashboard, needs: getAdminDashboard },
    { path: "/platforms", label: "platforms.title", icon: Layers, needs: listPlatforms },
    { path: "/merchants", label: "merchants.title", icon: BriefcaseBusiness, needs: listMerchants },
    { path: "/stores", label: "stores.title", icon: Store, needs: listStores },
    { path: "/applications", label: "applications.title", icon: Inbox, needs: listApplications },
    { path: "/payouts", label: "payouts.title", icon: Banknote, needs: listAdminPayouts },
    { path: "/reports", label: "reports.title", icon: ChartColumn, needs: getAdminReport },
  ],
  [
    { path: "/orders", label: "orders.title", icon: ReceiptText, needs: listPlatformOrders },
    { path: "/products", label: "products.title", icon: Package, needs: listOverseenProducts },
    { path: "/categories", label: "categories.title", icon: FolderTree, needs: listCategories },
    { path: "/reviews", label: "reviews.title", icon: Star, needs: listReviewsToModerate },
    { path: "/coupons", label: "coupons.title", icon: TicketPercent, needs: listPlatformCoupons },
  ],
  [
    { path: "/users", label: "users.title", icon: Users, needs: listUsers },
    { path: "/audit", label: "audit.title", icon: ScrollText, needs: listAdminAudit },
    { path: "/security", label: "security.title", icon: ShieldAlert, needs: getSecurityOverview },
    { path: "/sign-on", label: "sso.title", icon: Building2, needs: getAdminSignOn },
    { path: "/settings", label: "settings.title", icon: Settings, needs: getInstallationSettings },
  ],
];

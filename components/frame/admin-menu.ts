import { BriefcaseBusiness, Layers, LayoutDashboard, ScrollText, ShieldAlert, Store, Users } from "lucide-react";
import { getAdminDashboard, listPlatforms } from "@/lib/platforms/operations";
import { getSecurityOverview, listAdminAudit } from "@/lib/security/operations";
import { listMerchants, listStores } from "@/lib/stores/operations";
import { listUsers } from "@/lib/users/operations";
import type { MenuItem } from "./sidebar-frame";

export const adminMenu: MenuItem[][] = [
  [
    { path: "/dashboard", label: "dashboard.title", icon: LayoutDashboard, needs: getAdminDashboard },
    { path: "/platforms", label: "platforms.title", icon: Layers, needs: listPlatforms },
    { path: "/merchants", label: "merchants.title", icon: BriefcaseBusiness, needs: listMerchants },
    { path: "/stores", label: "stores.title", icon: Store, needs: listStores },
  ],
  [
    { path: "/users", label: "users.title", icon: Users, needs: listUsers },
    { path: "/audit", label: "audit.title", icon: ScrollText, needs: listAdminAudit },
    { path: "/security", label: "security.title", icon: ShieldAlert, needs: getSecurityOverview },
  ],
];

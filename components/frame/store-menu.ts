import { Contact, KeyRound, LayoutDashboard, Package, ScrollText, Settings, Users } from "lucide-react";
import { listProducts } from "@/lib/catalog/operations";
import { listCustomers } from "@/lib/customers/operations";
import { listStoreAudit } from "@/lib/security/operations";
import { getSettings, getStoreDashboard } from "@/lib/stores/operations";
import { listMembers, listRoles } from "@/lib/team/operations";
import type { MenuItem } from "./sidebar-frame";

export const storeMenu: MenuItem[][] = [
  [
    { path: "/dashboard", label: "dashboard.title", icon: LayoutDashboard, needs: getStoreDashboard },
    { path: "/products", label: "products.title", icon: Package, needs: listProducts },
    { path: "/customers", label: "customers.title", icon: Contact, needs: listCustomers },
  ],
  [
    { path: "/team", label: "team.title", icon: Users, needs: listMembers },
    { path: "/roles", label: "roles.title", icon: KeyRound, needs: listRoles },
    { path: "/audit", label: "audit.title", icon: ScrollText, needs: listStoreAudit },
    { path: "/settings", label: "settings.title", icon: Settings, needs: getSettings },
  ],
];

import {
  Boxes,
  ChartColumn,
  Contact,
  CreditCard,
  Globe,
  KeyRound,
  LayoutDashboard,
  Megaphone,
  MessagesSquare,
  Package,
  Palette,
  Plug,
  ReceiptText,
  ScrollText,
  Settings,
  ShieldQuestionMark,
  Stamp,
  Star,
  TicketPercent,
  Users,
  Wallet,
  Warehouse,
} from "lucide-react";
import { listHolders } from "@/lib/access/operations";
import { listApprovals } from "@/lib/approvals/operations";
import { listProducts } from "@/lib/catalog/operations";
import { getSellingSettings } from "@/lib/checkout/operations";
import { listCustomers } from "@/lib/customers/operations";
import { listDomains } from "@/lib/domains/operations";
import { getEarnings } from "@/lib/earnings/operations";
import { listInquiries } from "@/lib/inquiries/operations";
import { listApiKeys } from "@/lib/keys/operations";
import { listCampaigns, listCoupons } from "@/lib/marketing/operations";
import { listOrders } from "@/lib/orders/operations";
import { getReport } from "@/lib/reports/operations";
import { listReviews } from "@/lib/reviews/operations";
import { listStoreAudit } from "@/lib/security/operations";
import { listStockLevels, listWarehouses } from "@/lib/stock/operations";
import { getSettings, getStoreDashboard } from "@/lib/stores/operations";
import { listMembers, listRoles } from "@/lib/team/operations";
import { getTheme } from "@/lib/theme/operations";
import type { MenuItem } from "./sidebar-frame";

export const storeMenu: MenuItem[][] = [
  [
    { path: "/dashboard", label: "dashboard.title", icon: LayoutDashboard, needs: getStoreDashboard },
    { path: "/orders", label: "orders.title", icon: ReceiptText, needs: listOrders },
    { path: "/approvals", label: "approvals.title", icon: Stamp, needs: listApprovals },
    { path: "/products", label: "products.title", icon: Package, needs: listProducts },
    { path: "/stock", label: "stock.title", icon: Boxes, needs: listStockLevels },
    { path: "/warehouses", label: "warehouses.title", icon: Warehouse, needs: listWarehouses },
    { path: "/reports", label: "reports.title", icon: ChartColumn, needs: getReport },
    { path: "/earnings", label: "earnings.title", icon: Wallet, needs: getEarnings },
  ],
  [
    { path: "/customers", label: "customers.title", icon: Contact, needs: listCustomers },
    { path: "/inquiries", label: "inquiries.title", icon: MessagesSquare, needs: listInquiries },
    { path: "/reviews", label: "reviews.title", icon: Star, needs: listReviews },
    { path: "/coupons", label: "coupons.title", icon: TicketPercent, needs: listCoupons },
    { path: "/campaigns", label: "campaigns.title", icon: Megaphone, needs: listCampaigns },
  ],
  [
    { path: "/team", label: "team.title", icon: Users, needs: listMembers },
    { path: "/roles", label: "roles.title", icon: KeyRound, needs: listRoles },
    { path: "/access", label: "access.title", icon: ShieldQuestionMark, needs: listHolders },
    { path: "/audit", label: "audit.title", icon: ScrollText, needs: listStoreAudit },
  ],
  [
    { path: "/settings", label: "settings.title", icon: Settings, needs: getSettings },
    { path: "/selling", label: "selling.title", icon: CreditCard, needs: getSellingSettings },
    { path: "/theme", label: "theme.title", icon: Palette, needs: getTheme },
    { path: "/domains", label: "domains.title", icon: Globe, needs: listDomains },
    { path: "/integrations", label: "integrations.title", icon: Plug, needs: listApiKeys },
  ],
];

import { adminPermissionsOf, type AdminPermission } from "./admin-permissions";
import { isAboutWarehouses } from "./limits";
import { permissions, type Permission } from "./permissions";
import { portalOfRole } from "./portals";
import { roleHolds, type RoleRecord } from "./role";
import { isRunning, limitsIn, type Standing } from "./standing";

/** A permission, any place on the team, or what only the owner may do. */
export type Requirement = Permission | "member" | "owner";

/** What a permission is to be used on, where a limit may apply. */
export interface Use {
  /** `earlier` is what this person has refunded in the last 24 hours. */
  refund?: { amount: number; earlier: number };
  warehouseId?: string;
}

export type Refusal =
  | "wrong_portal"
  | "inactive_user"
  | "store_suspended"
  | "store_access_denied"
  | "not_enough_permissions"
  | "refund_over_limit"
  | "warehouse_denied";

export const checks = [
  "portal",
  "account_active",
  "store_open",
  "member",
  "membership_active",
  "membership_running",
  "owner",
  "role",
  "grant",
  "key",
  "preview",
  "refund_limit",
  "daily_refund_limit",
  "warehouse",
] as const;

export interface Step {
  check: (typeof checks)[number];
  passed: boolean;
}

export type Ground = "owner" | "role" | "grant";

export type Decision =
  { allowed: true; reason: Ground; steps: Step[] } | { allowed: false; reason: Refusal; steps: Step[] };

/** A gate with no refusal may be failed, as the next one can still let the person in. */
type Gate = [check: Step["check"], passed: boolean, refusal?: Refusal];

function walk(gates: (Gate | false | undefined)[], reason: Ground): Decision {
  const steps: Step[] = [];
  for (const gate of gates) {
    if (!gate) continue;
    const [check, passed, refusal] = gate;
    steps.push({ check, passed });
    if (!passed && refusal) return { allowed: false, reason: refusal, steps };
  }
  return { allowed: true, reason, steps };
}

function meets(role: RoleRecord | null, requirement: Requirement): boolean {
  return requirement === "member" || (requirement !== "owner" && role !== null && roleHolds(role, requirement));
}

function limitGates(standing: Standing, requirement: Requirement, { refund, warehouseId }: Use): Gate[] {
  const { refundLimit, dailyRefundLimit, warehouseIds } = limitsIn(standing);
  const gates: Gate[] = [];
  if (refund && requirement === "orders.refund") {
    const { amount, earlier } = refund;
    if (refundLimit !== null) gates.push(["refund_limit", amount <= refundLimit, "refund_over_limit"]);
    if (dailyRefundLimit !== null)
      gates.push(["daily_refund_limit", earlier + amount <= dailyRefundLimit, "refund_over_limit"]);
  }
  if (warehouseId && warehouseIds && isAboutWarehouses(requirement))
    gates.push(["warehouse", warehouseIds.includes(warehouseId), "warehouse_denied"]);
  return gates;
}

/** May this person do this in this store? The server, the menus, the buttons and the "why?" page all ask here. */
export function decide(standing: Standing, requirement: Requirement, use?: Use): Decision {
  const { accountRole, isActive, storeOpen, isOwner, role, ceiling } = standing;
  const membership = isOwner ? undefined : standing.membership;
  const onTeam = isOwner || role !== null;
  const isCurrent = onTeam && (!membership || (membership.isActive && isRunning(membership)));
  const byRole = isOwner || meets(role, requirement);
  const grant = byRole ? undefined : standing.grants?.find(({ permission }) => permission === requirement);
  return walk(
    [
      ["portal", portalOfRole[accountRole] === "store", "wrong_portal"],
      ["account_active", isActive, "inactive_user"],
      // An outsider is not told whether a store is suspended, or exists at all.
      ["store_open", storeOpen, isCurrent ? "store_suspended" : "store_access_denied"],
      ["member", onTeam, "store_access_denied"],
      membership?.isActive === false && ["membership_active", false, "store_access_denied"],
      membership && membership.endsAt !== null && ["membership_running", isCurrent, "store_access_denied"],
      [isOwner ? "owner" : "role", byRole, grant ? undefined : "not_enough_permissions"],
      grant && ["grant", isRunning(grant), "not_enough_permissions"],
      ceiling && [ceiling.kind, meets(ceiling.role, requirement), "not_enough_permissions"],
      ...(use ? limitGates(standing, requirement, use) : []),
    ],
    isOwner ? "owner" : grant ? "grant" : "role",
  );
}

/** May this person do this in the admin portal? Which rows it then reaches is up to their platforms. */
export function decideAdmin(
  standing: Pick<Standing, "accountRole" | "isActive">,
  permission: AdminPermission,
): Decision {
  return walk(
    [
      ["portal", portalOfRole[standing.accountRole] === "admin", "wrong_portal"],
      ["account_active", standing.isActive, "inactive_user"],
      ["role", adminPermissionsOf(standing.accountRole).includes(permission), "not_enough_permissions"],
    ],
    "role",
  );
}

export function heldPermissions(standing: Standing): Permission[] {
  return permissions.filter((permission) => decide(standing, permission).allowed);
}

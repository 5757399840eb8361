import { adminPermissionsOf, type AdminPermission } from "./admin-permissions";
import { permissions, type Permission } from "./permissions";
import { portalOfRole, type AccountRole } from "./portals";
import { permissionsOf, type RoleRecord } from "./role";

/** What is true of one person and one store at this moment. */
export interface Standing {
  accountRole: AccountRole;
  isActive: boolean;
  storeOpen: boolean;
  isOwner: boolean;
  role: RoleRecord | null;
}

/** A permission, any place on the team, or what only the owner may do. */
export type Requirement = Permission | "member" | "owner";

export type Refusal =
  "wrong_portal" | "inactive_user" | "store_suspended" | "store_access_denied" | "not_enough_permissions";

export interface Step {
  check: "portal" | "account_active" | "store_open" | "member" | "owner" | "role";
  passed: boolean;
}

export type Decision =
  { allowed: true; reason: "owner" | "role"; steps: Step[] } | { allowed: false; reason: Refusal; steps: Step[] };

type Gate = [check: Step["check"], passed: boolean, refusal: Refusal];

function walk(gates: Gate[], reason: "owner" | "role"): Decision {
  const steps: Step[] = [];
  for (const [check, passed, refusal] of gates) {
    steps.push({ check, passed });
    if (!passed) return { allowed: false, reason: refusal, steps };
  }
  return { allowed: true, reason, steps };
}

/** May this person do this in this store? The server, the menus and the buttons all ask here. */
export function decide(standing: Standing, requirement: Requirement): Decision {
  const { accountRole, isActive, storeOpen, isOwner, role } = standing;
  const onTeam = isOwner || role !== null;
  const roleHolds =
    requirement === "member" || (requirement !== "owner" && role !== null && permissionsOf(role).includes(requirement));
  return walk(
    [
      ["portal", portalOfRole[accountRole] === "store", "wrong_portal"],
      ["account_active", isActive, "inactive_user"],
      // An outsider is not told whether a store is suspended, or exists at all.
      ["store_open", storeOpen, onTeam ? "store_suspended" : "store_access_denied"],
      ["member", onTeam, "store_access_denied"],
      isOwner ? ["owner", true, "not_enough_permissions"] : ["role", roleHolds, "not_enough_permissions"],
    ],
    isOwner ? "owner" : "role",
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

/** Nobody grants what they do not hold: the permissions among `wanted` that this person could not pass on. */
export function beyondReach(standing: Standing, wanted: readonly Permission[]): Permission[] {
  return wanted.filter((permission) => !decide(standing, permission).allowed);
}

import { beyondReach, type Standing } from "./decide";
import { limitsOf } from "./limits";
import { isPermission, type Permission } from "./permissions";
import { permissionsOf, type RoleRecord } from "./role";
import { isRunning, type ExtraPermission } from "./standing";

/**
 * What someone lacks to hand out, change or take away a role. `grants` are the extra permissions of those who have it
 * or are to get it: they count, as the role's limits are their limits too.
 */
export function lackingFor(
  standing: Standing,
  role: RoleRecord,
  grants: readonly ExtraPermission[] = [],
): Permission[] {
  const limits = limitsOf(role);
  const extras = grants
    .filter((grant) => isRunning(grant))
    .flatMap(({ permission, endsAt }) => beyondReach(standing, [permission].filter(isPermission), { limits, endsAt }));
  return [...new Set([...beyondReach(standing, permissionsOf(role), { limits }), ...extras])];
}

/** When someone's own place on the team ends. What they hand out ends no later. */
export function ownEnd({ isOwner, membership }: Standing): number {
  return (isOwner ? null : membership?.endsAt) ?? Infinity;
}

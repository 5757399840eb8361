import { z } from "zod";
import type { Role } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import { locales } from "@/lib/i18n/locale";
import { translator } from "@/lib/i18n/translate";
import { line } from "@/lib/operation/fields";
import { fieldProblem, Problem } from "@/lib/problem/problem";
import type { Standing } from "@/lib/rbac/decide";
import { presets } from "@/lib/rbac/presets";
import { roleWithinReach } from "./authority";
import { permissionList } from "./views";

export const roleInput = z.object({
  name: line(60).min(1),
  permissions: permissionList.overwrite((list) => [...new Set(list)]),
});

const builtInNames = locales
  .map(translator)
  .flatMap((t) => [t("roles.owner"), ...presets.map((preset) => t(`presets.${preset}`))])
  .map((name) => name.toLowerCase());

/** A custom role must not pass for the owner or a preset, in any language. */
export function demandOwnName(name: string | undefined): void {
  if (name && builtInNames.includes(name.toLowerCase()))
    throw fieldProblem("already_exists", "name", "roles.name_built_in");
}

export async function customRoleWithinReach(db: Db, standing: Standing, id: string): Promise<Role> {
  const role = await roleWithinReach(db, standing, id);
  if (role.preset) throw new Problem("invalid_state", { detail: "roles.preset_fixed" });
  return role;
}

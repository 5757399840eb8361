import { permissions, type Permission } from "./permissions";

/** Patterns rather than lists, so that a preset follows the catalogue as it grows. */
const definitions = {
  manager: {
    holds: /./,
    except:
      /^(team\.(invite|edit|remove)|roles\.(create|edit|delete)|settings\.(edit|domains)|payouts\.request|integrations\.manage|warehouses\.delete)$/,
  },
  staff: { holds: /^(products\.(view|create|edit)|(stock|orders)\.(view|edit)|customers\.view)$/ },
  support: { holds: /^((orders|customers)\.(view|edit)|products\.view|inquiries\..+)$/ },
  viewer: { holds: /\.view$/ },
  marketing: { holds: /^(customers\.(view|export)|marketing\..+|reports\.view)$/ },
  warehouse: { holds: /^((stock|bins)\..+|(warehouses|products)\.view)$/ },
};

export type Preset = keyof typeof definitions;
export const presets = Object.keys(definitions) as Preset[];

function expand({ holds, except }: { holds: RegExp; except?: RegExp }): Permission[] {
  return permissions.filter((name) => name === "dashboard.view" || (holds.test(name) && !except?.test(name)));
}

export const presetPermissions = Object.fromEntries(
  presets.map((preset) => [preset, expand(definitions[preset])]),
) as Record<Preset, Permission[]>;

export function isPreset(value: string | null): value is Preset {
  return presets.includes(value as Preset);
}

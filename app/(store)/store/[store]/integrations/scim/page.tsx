import { IntegrationsHeader } from "@/components/integrations/integrations-header";
import { storePage } from "@/components/page/store-page";
import { ConnectionCard } from "@/components/scim/connection-card";
import { GroupList } from "@/components/scim/group-list";
import { TokensCard } from "@/components/scim/tokens-card";
import { optionsOf } from "@/components/ui/options";
import { load, loadAll } from "@/lib/browser/load";
import { getScimSettings, listScimMappings, listScimTokens } from "@/lib/scim/operations";
import { listGrantableRoles } from "@/lib/team/operations";

const neededToSetUp = ["integrations.manage", "team.view", "team.invite", "team.edit", "team.remove"] as const;

export default storePage(async (page) => {
  const { store, query, me, can } = page;
  const settings = await load(getScimSettings, { store });
  const maySetUp = neededToSetUp.every(can);
  const [tokens, groups, grantable] = await Promise.all([
    loadAll(listScimTokens, { store }),
    load(listScimMappings, { store }, query),
    maySetUp && !me.expires_at ? load(listGrantableRoles, { store }) : null,
  ]);
  const roles = grantable && optionsOf(grantable.roles);
  return (
    <>
      <IntegrationsHeader page={page} />
      <div className="grid gap-6">
        <ConnectionCard page={page} settings={settings} roles={roles} />
        <TokensCard page={page} tokens={tokens} maySetUp={maySetUp} />
        <GroupList page={page} groups={groups} roles={roles} />
      </div>
    </>
  );
});

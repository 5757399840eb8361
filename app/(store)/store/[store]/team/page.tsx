import { Users } from "lucide-react";
import { storePage } from "@/components/page/store-page";
import { LeaveButton } from "@/components/team/leave-button";
import { changeMemberRoleAction, removeMemberAction, transferOwnershipAction } from "@/components/team/team-actions";
import { TeamHeader } from "@/components/team/team-header";
import { Badge } from "@/components/ui/badge";
import { FormDialog } from "@/components/ui/dialog";
import { Select } from "@/components/ui/field";
import { List } from "@/components/ui/list";
import { optionsOf } from "@/components/ui/options";
import { RowTitle } from "@/components/ui/table";
import { load } from "@/lib/browser/load";
import { personName } from "@/lib/i18n/person-name";
import {
  changeMemberRole,
  listGrantableRoles,
  listMembers,
  removeMember,
  transferOwnership,
} from "@/lib/team/operations";

export default storePage(async (page) => {
  const { store, query, me, can, t } = page;
  const members = await load(listMembers, { store }, query);
  const roles = optionsOf((await load(listGrantableRoles, { store })).roles);

  const actions = (member: (typeof members.items)[number]) => {
    const { id } = member;
    const name = personName(member, t);
    if (id === me.id) return !me.is_owner && <LeaveButton store={me.store} t={t} />;
    return (
      member.within_reach && (
        <>
          {can(changeMemberRole) && (
            <FormDialog
              action={changeMemberRoleAction}
              values={{ store, id }}
              variant="quiet"
              label={t("team.change_role")}
              title={name}
              text={t("team.change_role_text")}
              submit={t("action.save")}
              done={t("team.role_changed")}
            >
              <Select
                name="role_id"
                label={t("field.role")}
                options={roles}
                defaultValue={member.role_id ?? undefined}
              />
            </FormDialog>
          )}
          {can(transferOwnership) && (
            <FormDialog
              action={transferOwnershipAction}
              values={{ store, member_id: id }}
              variant="quiet"
              label={t("team.make_owner")}
              title={t("team.make_owner_ask", { name, store: me.store.name })}
              text={t("team.make_owner_text")}
              submit={t("team.make_owner")}
              danger
            />
          )}
          {can(removeMember) && (
            <FormDialog
              action={removeMemberAction}
              values={{ store, id }}
              variant="quiet"
              label={t("action.remove")}
              title={t("team.remove_ask", { name })}
              text={t("team.remove_text")}
              submit={t("action.remove")}
              danger
            />
          )}
        </>
      )
    );
  };
  return (
    <>
      <TeamHeader page={page} roles={roles} />
      <List
        page={members}
        query={query}
        empty={{ icon: Users, title: t("team.title") }}
        columns={[
          {
            header: t("field.name"),
            cell: (member) => <RowTitle note={member.email}>{personName(member, t)}</RowTitle>,
          },
          {
            header: t("field.role"),
            cell: (member) => <Badge tone={member.is_owner ? "info" : "plain"}>{member.role}</Badge>,
          },
          { header: t("list.actions"), kind: "actions", cell: actions },
        ]}
      />
    </>
  );
});

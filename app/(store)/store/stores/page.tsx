import { Store } from "lucide-react";
import { storeUserPage } from "@/components/page/store-user-page";
import { storeBadge } from "@/components/stores/store-columns";
import { LeaveButton } from "@/components/team/leave-button";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { RowTitle } from "@/components/ui/table";
import { load } from "@/lib/browser/load";
import { listMyStores } from "@/lib/team/operations";

export default storeUserPage(async ({ query, t }) => (
  <>
    <PageHeader title={t("frame.your_stores")} />
    <List
      page={await load(listMyStores, {}, query)}
      query={query}
      empty={{ icon: Store, title: t("team.no_stores"), text: t("team.no_stores_text") }}
      columns={[
        {
          header: t("field.store"),
          cell: ({ code, name, status }) => (
            <RowTitle href={status === "active" && `/store/${code}`} note={code}>
              {name}
            </RowTitle>
          ),
        },
        { header: t("field.role"), cell: (store) => store.role },
        { header: t("field.status"), cell: (store) => storeBadge(store.status, t) },
        {
          header: t("list.actions"),
          kind: "actions",
          cell: (store) => !store.is_owner && store.status === "active" && <LeaveButton store={store} t={t} />,
        },
      ]}
    />
  </>
));

import { storePage } from "@/components/page/store-page";
import { AccessCard } from "@/components/team/access-card";
import { ButtonLink, buttonClass } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { Stats } from "@/components/ui/stats";
import { load } from "@/lib/browser/load";
import { createProduct } from "@/lib/catalog/operations";
import { getStoreDashboard } from "@/lib/stores/operations";

export default storePage(async ({ store, base, me, can, t }) => {
  const counts = await load(getStoreDashboard, { store });
  return (
    <>
      <PageHeader title={t("dashboard.title")}>
        <a href={`/shop/${store}`} className={buttonClass({})}>
          {t("frame.view_shop")}
        </a>
        {can(createProduct) && (
          <ButtonLink href={`${base}/products/new`} variant="primary">
            {t("products.add")}
          </ButtonLink>
        )}
      </PageHeader>
      <Stats
        stats={[
          {
            label: t("dashboard.active_products"),
            value: counts.active_products,
            href: `${base}/products?status=active`,
          },
          { label: t("dashboard.draft_products"), value: counts.draft_products, href: `${base}/products?status=draft` },
          { label: t("customers.title"), value: counts.customers, href: `${base}/customers` },
          { label: t("team.title"), value: counts.members, href: `${base}/team` },
        ]}
      />
      <AccessCard me={me} t={t} />
    </>
  );
});

import { Package } from "lucide-react";
import { priceRange } from "@/components/catalog/price-range";
import { storePage } from "@/components/page/store-page";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { List } from "@/components/ui/list";
import { optionsUnder } from "@/components/ui/options";
import { PageHeader } from "@/components/ui/page-header";
import { RowTitle } from "@/components/ui/table";
import { load } from "@/lib/browser/load";
import { createProduct, listProducts } from "@/lib/catalog/operations";

export default storePage(async ({ store, base, query, can, t, format }) => (
  <>
    <PageHeader title={t("products.title")}>
      {can(createProduct) && (
        <ButtonLink href={`${base}/products/new`} variant="primary">
          {t("products.add")}
        </ButtonLink>
      )}
    </PageHeader>
    <List
      page={await load(listProducts, { store }, query)}
      query={query}
      filters={[{ name: "status", label: t("field.status"), options: optionsUnder("productStatus", t) }]}
      empty={{ icon: Package, title: t("products.empty"), text: t("products.empty_text") }}
      columns={[
        {
          header: t("products.field_title"),
          cell: ({ id, title }) => <RowTitle href={`${base}/products/${id}`}>{title}</RowTitle>,
        },
        {
          header: t("field.status"),
          cell: ({ status }) => (
            <Badge tone={status === "active" ? "good" : "plain"}>{t(`productStatus.${status}`)}</Badge>
          ),
        },
        { header: t("variants.title"), kind: "number", cell: (product) => product.variants.length },
        { header: t("variants.price"), kind: "number", cell: (product) => priceRange(product, format) },
      ]}
    />
  </>
));

import { ProductGrid } from "@/components/catalog/product-grid";
import { shopPage } from "@/components/page/shop-page";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { SearchBar } from "@/components/ui/search-bar";
import { load } from "@/lib/browser/load";
import { listShopProducts } from "@/lib/catalog/operations";

export default shopPage(async (page) => {
  const { store, query, t } = page;
  const { items, next_cursor } = await load(listShopProducts, { store, limit: 24 }, query);
  return (
    <>
      <PageHeader title={t("products.title")}>
        <SearchBar query={query} />
      </PageHeader>
      <ProductGrid products={items} page={page} />
      <Pager query={query} nextCursor={next_cursor} />
    </>
  );
});

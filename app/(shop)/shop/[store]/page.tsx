import { ProductGrid } from "@/components/catalog/product-grid";
import { shopPage } from "@/components/page/shop-page";
import { ButtonLink } from "@/components/ui/button";
import { load } from "@/lib/browser/load";
import { listShopProducts } from "@/lib/catalog/operations";

export default shopPage(async (page) => {
  const { store, base, shop, t } = page;
  const { items } = await load(listShopProducts, { store, limit: 8 });
  return (
    <>
      <title>{shop.name}</title>
      <section className="rounded-2xl bg-accent/8 px-6 py-14 text-center">
        <h1 className="text-4xl font-semibold tracking-tight text-balance">{shop.name}</h1>
        {shop.description && (
          <p className="mx-auto mt-3 max-w-xl text-lg whitespace-pre-line text-muted">{shop.description}</p>
        )}
        <ButtonLink href={`${base}/products`} variant="primary" className="mt-6">
          {t("shop.browse")}
        </ButtonLink>
      </section>
      <h2 className="text-xl font-semibold tracking-tight">{t("shop.new_in")}</h2>
      <ProductGrid products={items} page={page} />
    </>
  );
});

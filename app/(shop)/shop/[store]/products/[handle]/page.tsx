import { priceRange } from "@/components/catalog/price-range";
import { shopPage } from "@/components/page/shop-page";
import { Facts } from "@/components/ui/facts";
import { PageHeader } from "@/components/ui/page-header";
import { load } from "@/lib/browser/load";
import { getShopProduct } from "@/lib/catalog/operations";

export default shopPage(async ({ store, base, params: { handle }, t, format }) => {
  const product = await load(getShopProduct, { store, handle });
  const { variants, currency } = product;
  return (
    <div className="grid max-w-xl gap-5">
      <PageHeader title={product.title} back={{ href: `${base}/products`, label: t("products.title") }} />
      <p className="text-xl">{priceRange(product, format)}</p>
      <p className="text-base whitespace-pre-line text-muted">{product.description}</p>
      {variants.length > 1 && (
        <Facts
          facts={variants.map((variant, index) => [
            variant.title || (variant.sku ?? `${index + 1}.`),
            format.money(variant.price, currency),
          ])}
        />
      )}
    </div>
  );
});

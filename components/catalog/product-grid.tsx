import { Package } from "lucide-react";
import type { ReactNode } from "react";
import type { ShopPageContext } from "@/components/page/shop-page";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import type { Output } from "@/lib/browser/load";
import type { getShopProduct } from "@/lib/catalog/operations";
import { priceRange } from "./price-range";

export function ProductGrid({
  products,
  page: { base, query, t, format },
}: {
  products: Output<typeof getShopProduct>[];
  page: ShopPageContext;
}): ReactNode {
  if (products.length === 0) {
    return (
      <EmptyState
        icon={Package}
        title={t(query.q ? "list.no_matches" : "shop.empty")}
        text={t(query.q ? "list.no_matches_text" : "shop.empty_text")}
      />
    );
  }
  return (
    <ul className="grid grid-cols-2 gap-x-4 gap-y-7 md:grid-cols-4">
      {products.map((product) => (
        <li key={product.id} className="min-w-0">
          <Link href={`${base}/products/${product.handle}`} className="group block rounded-xl">
            <span className="grid aspect-square place-items-center rounded-xl bg-sunken text-edge">
              <Package className="size-10" strokeWidth={1} />
            </span>
            <span className="mt-3 block font-medium group-hover:underline">{product.title}</span>
            <span className="text-muted">{priceRange(product, format)}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

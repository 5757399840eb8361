import type { ShopPageContext } from "@/components/page/shop-page";

/** From a product's page to the shop's sign-in, and back afterwards. */
export function signInLink({ base, params }: ShopPageContext): string {
  return `${base}/account/login?next=${encodeURIComponent(`${base}/products/${params.handle}`)}`;
}

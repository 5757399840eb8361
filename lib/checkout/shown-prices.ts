import type { ShippingMethod } from "@/lib/db/models";
import type { Db } from "@/lib/db/transact";
import type { Basket } from "./quote";

// A cart remembers each price that it was last shown with, so that checkout can tell when one has changed.

function pricesOf({ lines, settings }: Basket, methods: ShippingMethod[]): string[] {
  const { taxIncluded, taxBasisPoints, taxShipping } = settings;
  return [
    ...lines.map(({ variantId, unitPrice }) => `item ${variantId} ${unitPrice}`),
    ...methods.map(({ id, price, freeFrom }) => `shipping ${id} ${price} ${freeFrom}`),
    ...(taxIncluded || taxBasisPoints === 0 ? [] : [`tax ${taxBasisPoints} ${taxShipping}`]),
  ];
}

export async function rememberShown(db: Db, basket: Basket): Promise<void> {
  const { cart, methods } = basket;
  const shown = pricesOf(basket, methods);
  if (cart && shown.join() !== cart.shown.join()) await db.cart.update({ where: { id: cart.id }, data: { shown } });
}

export function wasShown(basket: Basket, shippingMethodId: string | null): boolean {
  const chosen = basket.methods.filter(({ id }) => id === shippingMethodId);
  return pricesOf(basket, chosen).every((price) => basket.cart?.shown.includes(price));
}

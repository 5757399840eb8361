import { ok } from "./api";
import { newCustomer, newProduct } from "./people";

export const address = {
  name: "Test Shopper",
  line1: "1 Market Street",
  city: "Budapest",
  postal_code: "1051",
  country: "HU",
};

/** The one variant of a new product, with `stock` on hand; null leaves its stock untracked. */
export async function newVariant(store, { price = 1000, stock = 100, ...fields } = {}) {
  const product = await newProduct(store, { variants: [{ price, track_stock: stock !== null }], ...fields });
  const [variant] = product.variants;
  if (stock) await ok(store.owner.post(`${store.path}/stock/receipts`, { variant_id: variant.id, quantity: stock }));
  return { ...variant, product };
}

export const putInCart = (store, shopper, variant, quantity = 1, fields = {}) =>
  shopper.put(`${store.shop}/cart/items/${variant.id}`, { quantity, ...fields });

export const checkOut = (store, customer, fields = {}, headers) =>
  customer.post(`${store.shop}/checkout`, { shipping_address: address, ...fields }, headers);

/**
 * Places an order through the API, and answers it with its `customer` and `variants`. An item is `{variant, quantity}`,
 * or the fields of a new variant and a quantity. Other fields go to the checkout.
 */
export async function newOrder(store, { customer, items = [{}], ...fields } = {}) {
  customer ??= await newCustomer(store);
  const variants = [];
  for (const { variant, quantity, ...others } of items) {
    variants.push(variant ?? (await newVariant(store, others)));
    await ok(putInCart(store, customer, variants.at(-1), quantity));
  }
  return { ...(await ok(checkOut(store, customer, fields))), customer, variants };
}

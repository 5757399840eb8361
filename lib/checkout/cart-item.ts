export const maxQuantity = 9999;

export function itemName(title: string, variantTitle: string): string {
  return variantTitle ? `${title} (${variantTitle})` : title;
}

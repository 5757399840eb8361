import { z } from "zod";
import type { Prisma } from "@/lib/db/models";
import { id } from "@/lib/operation/fields";

export const productStatus = z.enum(["draft", "active", "archived"]);

export const productView = z.object({
  id,
  handle: z.string(),
  title: z.string(),
  description: z.string(),
  status: productStatus,
  currency: z.string(),
  variants: z.array(z.object({ id, title: z.string(), sku: z.string().nullable(), price: z.int() })),
  created_at: z.date(),
  updated_at: z.date(),
});

export const withVariants = { variants: { orderBy: { position: "asc" } } } as const;

export function toProductView(
  product: Prisma.ProductGetPayload<{ include: typeof withVariants }>,
  currency: string,
): z.input<typeof productView> {
  return {
    ...product,
    status: productStatus.parse(product.status),
    currency,
    variants: product.variants.map((variant) => ({ ...variant, price: Number(variant.price) })),
    created_at: product.createdAt,
    updated_at: product.updatedAt,
  };
}

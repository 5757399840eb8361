import { z } from "zod";
import { line, minorUnits, paragraphs } from "@/lib/operation/fields";
import { productStatus } from "./views";

export const variantInput = z.object({
  title: line(120).optional(),
  sku: line(80)
    .transform((sku) => sku || null)
    .nullish(),
  price: minorUnits,
});

export const productInput = z.object({
  title: line(255).min(1),
  description: paragraphs(50_000).optional(),
  status: productStatus.optional(),
  variants: z.array(variantInput).min(1).max(250),
});

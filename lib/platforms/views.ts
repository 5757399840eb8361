import { z } from "zod";
import type { Prisma } from "@/lib/db/models";
import { id } from "@/lib/operation/fields";

export const platformView = z.object({
  id,
  code: z.string(),
  name: z.string(),
  store_count: z.int(),
  created_at: z.date(),
});

export const withStoreCount = { _count: { select: { stores: true } } } as const;

export function toPlatformView(
  platform: Prisma.PlatformGetPayload<{ include: typeof withStoreCount }>,
): z.input<typeof platformView> {
  return { ...platform, store_count: platform._count.stores, created_at: platform.createdAt };
}

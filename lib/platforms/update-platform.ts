import { changes } from "@/lib/audit/record-event";
import { admin } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId, name } from "@/lib/operation/fields";
import { platformView, toPlatformView, withStoreCount } from "./views";

export const updatePlatform = defineOperation({
  access: admin("platforms.manage"),
  http: "PATCH /admin/platforms/{id}",
  summary: "Edit a platform",
  input: byId.extend({ name: name.optional() }),
  output: platformView,
  audit: "platform.updated",
  async run({ db, input, note }) {
    const one = { where: { id: input.id }, include: withStoreCount };
    const before = await db.platform.findUniqueOrThrow(one);
    const platform = await db.platform.update({ ...one, data: { name: input.name } });
    note({ platformId: platform.id, ...changes(before, platform) });
    return toPlatformView(platform);
  },
});

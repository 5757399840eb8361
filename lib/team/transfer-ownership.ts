import { z } from "zod";
import { settings } from "@/lib/config/settings";
import { sendMail } from "@/lib/mail/send-mail";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id } from "@/lib/operation/fields";
import { found, invalid } from "@/lib/problem/problem";
import { merchantOf } from "@/lib/users/staff";
import { takeTurn } from "./authority";
import { memberView, toMemberView } from "./views";

export const transferOwnership = defineOperation({
  access: store("owner"),
  http: "POST /store/{store}/transfer-ownership",
  summary: "Make a member the owner, and stay on as a Manager",
  input: z.object({ member_id: id }),
  output: memberView,
  sensitive: true,
  audit: "store.ownership_transferred",
  async run(context) {
    const { db, store, caller, input, note } = context;
    await takeTurn(context, "owner");
    const where = { storeId: store.id, userId: input.member_id };
    const { user } = found(await db.membership.findFirst({ where, include: { user: { include: { account: true } } } }));
    if (!user.account?.isActive) throw invalid("member_id", "team.heir_inactive");

    // The store moves to the new owner's merchant; the old owner's other stores stay where they are.
    await db.store.update({ where: { id: store.id }, data: { merchantId: await merchantOf(db, user.id, store.name) } });
    await db.membership.deleteMany({ where });
    const manager = await db.role.findFirstOrThrow({ where: { storeId: store.id, preset: "manager" } });
    await db.membership.create({ data: { storeId: store.id, userId: caller.id, roleId: manager.id } });
    await db.user.updateMany({
      where: { id: caller.id, merchant: { stores: { none: {} } } },
      data: { role: "store_member" },
    });

    const url = `${settings().APP_URL}/store/${store.code}/dashboard`;
    await sendMail(db, {
      name: "store_yours",
      to: user.email,
      locale: user.account.locale,
      values: { store: store.name },
      url,
    });
    note({ before: { owner: caller.email }, after: { owner: user.email } });
    return toMemberView(context, user, null);
  },
});

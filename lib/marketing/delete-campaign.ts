import { z } from "zod";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { byId } from "@/lib/operation/fields";
import { holdDraft } from "./hold-campaign";

/** A campaign that has gone out stays, as its unsubscribe links must keep working. */
export const deleteCampaign = defineOperation({
  access: store("marketing.delete"),
  http: "DELETE /store/{store}/campaigns/{id}",
  summary: "Delete a draft campaign",
  input: byId,
  output: z.void(),
  audit: "campaign.deleted",
  async run({ db, input: { id }, note }) {
    const { subject } = await holdDraft(db, id);
    await db.campaign.delete({ where: { id } });
    note({ target: { id, label: subject } });
  },
});

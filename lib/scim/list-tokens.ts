import type { z } from "zod";
import type { ApiKey } from "@/lib/db/models";
import { keyView, toKeyView } from "@/lib/keys/views";
import { store } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { listInput, listOf, pageQuery, search, toPage } from "@/lib/operation/paging";
import { readTeam, type Teammate } from "@/lib/team/standings";

export const tokenView = keyView.omit({ permissions: true, effective_permissions: true });

export const toTokenView: (
  token: ApiKey,
  maker: Pick<Teammate, "standing"> | undefined,
  email: string,
) => z.input<typeof tokenView> = toKeyView;

export const listScimTokens = defineOperation({
  access: store("integrations.view"),
  http: "GET /store/{store}/scim/tokens",
  summary: "List the store's SCIM tokens, without their secrets",
  input: listInput,
  output: listOf(tokenView),
  inPerson: true,
  async run({ db, store, input }) {
    const where = { storeId: store.id, purpose: "scim", ...search(input.q, "name") };
    const tokens = await db.apiKey.findMany({ ...pageQuery(input, where), include: { maker: true } });
    const team = new Map((await readTeam(db, store.id)).map((teammate) => [teammate.user.id, teammate]));
    return toPage(input, tokens, (token) => toTokenView(token, team.get(token.userId), token.maker.email));
  },
});

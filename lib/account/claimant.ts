import type { Client } from "@/lib/audit/record-event";
import { demandPassword, type Claimant } from "@/lib/auth/challenge";
import { getHolder } from "@/lib/auth/holder";
import { demandRecentProof } from "@/lib/auth/sessions";
import type { CallerFacts } from "@/lib/db/request-facts";
import type { Transact } from "@/lib/db/transact";

interface Context {
  caller: CallerFacts;
  client: Client;
  transact: Transact;
}

/** A session has its own count of wrong guesses, so a stranger at the sign-in page cannot lock its owner out of these. */
export async function claimantOf({ caller, client, transact }: Context): Promise<Claimant> {
  return transact(async (db) => {
    // A provider can open as many sessions as it likes, so those of one link share a count.
    const session = await db.session.findUnique({ where: { id: caller.session.id } });
    return { holder: await getHolder(db, caller.id), client, device: session?.ssoLinkId ?? caller.session.id };
  });
}

/** For a sensitive step that takes the password itself. An account with a second factor must have shown that lately too. */
export async function confirmIdentity(context: Context, password: string): Promise<Claimant> {
  const claimant = await claimantOf(context);
  await demandPassword(claimant, password);
  if (claimant.holder.hasSecondFactor) demandRecentProof(context.caller);
  return claimant;
}

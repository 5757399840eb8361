import { idleBefore } from "@/lib/auth/sessions";
import { readToken } from "@/lib/auth/tokens";
import { readRequestFacts, type RequestFacts } from "@/lib/db/request-facts";
import type { Call } from "../call";

export interface Identity extends RequestFacts {
  /** Why the token names no caller. Operations that are open to anyone do not mind. */
  fault?: "invalid_token" | "token_expired";
}

async function readIdentity({ token, input }: Call): Promise<Identity> {
  const reading = token && (await readToken(token.value, [token.type]));
  const claims = reading && "claims" in reading ? reading.claims : undefined;
  const named = typeof input.store === "string" ? input.store.trim().toLowerCase() : "";
  const storeCode = /^[a-z0-9-]{1,63}$/.test(named) ? named : undefined;

  const facts =
    claims || storeCode
      ? await readRequestFacts({
          sessionId: claims?.sid,
          customerStoreId: claims?.store_id,
          storeCode,
          idleBefore: idleBefore(),
        })
      : { caller: null, store: null, role: null };

  if (!reading) return facts;
  const nobody = { caller: null, role: null, store: facts.store };
  if ("fault" in reading) return { ...nobody, fault: reading.fault };
  if (facts.caller?.id !== reading.claims.sub) return { ...nobody, fault: "invalid_token" };
  return facts.caller.session.expired ? { ...nobody, fault: "token_expired" } : facts;
}

/** Finds the caller, the store that the call names, and the caller's role in it. Nothing outlives the request. */
export function identify(call: Call): Promise<Identity> {
  const identity = (call.identities?.get(call.input.store) as Promise<Identity> | undefined) ?? readIdentity(call);
  call.identities?.set(call.input.store, identity);
  return identity;
}

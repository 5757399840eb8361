import { demandRecentProof } from "@/lib/auth/sessions";
import { Problem } from "@/lib/problem/problem";
import type { Admission } from "../access";
import type { Call } from "../call";
import type { Operation } from "../define-operation";
import type { Identity } from "./identify";

export async function authorise(operation: Operation, call: Call, identity: Identity): Promise<Admission<object>> {
  const { access, http, inPerson, makesSecret, onlyLooks, sensitive } = operation;
  const admission = await access.admit(identity, call);
  const { caller, preview } = identity;
  if (caller?.key && (inPerson || sensitive)) throw new Problem("needs_own_session", { detail: "refusal.not_by_key" });
  if (preview && access.kind === "store" && !onlyLooks && !http.startsWith("GET ")) throw new Problem("read_only");
  if (caller && (sensitive || (makesSecret && caller.onlyStoreId))) demandRecentProof(caller);
  return admission;
}

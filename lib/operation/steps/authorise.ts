import { demandRecentProof } from "@/lib/auth/sessions";
import type { Admission } from "../access";
import type { Call } from "../call";
import type { Operation } from "../define-operation";
import type { Identity } from "./identify";

export async function authorise(operation: Operation, call: Call, identity: Identity): Promise<Admission<object>> {
  const admission = await operation.access.admit(identity, call);
  if (operation.sensitive && identity.caller) demandRecentProof(identity.caller);
  return admission;
}

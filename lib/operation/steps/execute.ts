import { z } from "zod";
import { recordEvent, type AuditEntry } from "@/lib/core/audit/record-event";
import { readOnce } from "@/lib/core/db/read-once";
import { withinShare, type Part } from "@/lib/core/db/shares";
import { patience, tenantOf, transact, type Db } from "@/lib/core/db/transact";
import { translator } from "@/lib/core/i18n/translate";
import type { Admission } from "../access";
import type { Call } from "../call";
import { currentCallerHasLeft } from "../current-request";
import type { Outside, Runnable } from "../define-operation";
import { attemptOf } from "../idempotency/attempt";
import { firstResponse } from "../idempotency/stored-response";
import { applyRestrictions } from "./apply-restrictions";
import { onceAround, onceInTransaction } from "./once";

/** The audit event, as far as it can be told without the operation's `setAuditDetails`. */
function entryOf(action: AuditEntry["action"], { grant, scope }: Admission<object>, result: unknown): AuditEntry {
  const { caller, store } = grant as { caller?: AuditEntry["actor"]; store?: AuditEntry["store"] };
  const { id, name, title, email, code } = (result ?? {}) as Record<string, string | undefined>;
  const place = store ?? (scope.storeId ? { id: scope.storeId } : null);
  return { action, actor: caller, store: place, target: { id, label: email ?? title ?? name ?? code } };
}

function partOf({ access, http }: Runnable, input: unknown): Part | undefined {
  if (access.kind === "store" && (input as { q?: string }).q) return "searches";
  const isOfShopper = access.kind === "customer" || access.kind === "shopper" || access.kind === "anyone";
  return isOfShopper || http.startsWith("GET ") ? undefined : "changes";
}

const compiled = new WeakMap<z.ZodType, z.ZodType>();

/** Leaves out whatever the output schema does not name. */
function shape({ output }: Runnable, result: unknown): unknown {
  const schema = compiled.get(output) ?? z.compile(output);
  compiled.set(output, schema);
  return schema.parse(result);
}

/** Runs the operation. Its change, its audit event and the shaping of its response succeed or fail together. */
export async function execute(
  operation: Runnable,
  call: Call,
  admission: Admission<object>,
  input: unknown,
  /** A transaction to run in, in place of its own. */
  within?: Db,
): Promise<unknown> {
  const { grant, scope } = admission;
  const { client, locale } = call;
  const noted: Partial<AuditEntry> = {};
  // A change is carried through even if its caller hangs up.
  const isAbandoned = operation.http.startsWith("GET ") ? currentCallerHasLeft() : undefined;
  const part = partOf(operation, input);
  // In V8, a spread that comes first is many times slower than one that comes last.
  const context: Outside<object, unknown> = {
    input: applyRestrictions(operation, admission, input),
    client,
    headers: call.headers,
    locale,
    t: translator(locale),
    setAuditDetails: (entry) => void Object.assign(noted, entry),
    transact: (work) => (within ? work(within) : transact(scope, work, { isAbandoned, part })),
    readOnce: (query) => withinShare(tenantOf(scope), patience(), () => readOnce(scope, query)),
    ...grant,
  };
  const attempt = "idempotency_key" in call.input ? await attemptOf(operation, call, admission, input) : undefined;
  const once = { operation, call, attempt };
  if (operation.runWithoutTransaction)
    return onceAround(once, context.transact, async () =>
      shape(operation, await operation.runWithoutTransaction(context)),
    );

  const change = async (): Promise<unknown> => {
    // `prepare` could refuse a repeat, as when it checks the password that the first request has replaced.
    const earlier =
      attempt && operation.prepare && (await context.transact((db) => firstResponse(db, attempt, call.input)));
    if (earlier) return earlier.result;
    const prepared = await operation.prepare?.(context);
    return context.transact((db) =>
      onceInTransaction(once, db, async () => {
        const result = await operation.run({ ...context, db, prepared });
        if (operation.audit)
          await recordEvent(db, client, { ...entryOf(operation.audit, admission, result), ...noted });
        return shape(operation, result);
      }),
    );
  };
  const result = await change();
  // Within another transaction nothing has been committed yet, so the rest is left to its job.
  if (!operation.afterCommit || within) return result;
  return shape(operation, await operation.afterCommit({ ...context, result }));
}

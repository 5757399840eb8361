import { recordEvent, type AuditEntry } from "@/lib/audit/record-event";
import { readOnce } from "@/lib/db/read-once";
import { transact, type Db, type Transact } from "@/lib/db/transact";
import { translator } from "@/lib/i18n/translate";
import type { Admission } from "../access";
import type { Call } from "../call";
import type { Outside, Runnable } from "../define-operation";

function targetOf(result: unknown): AuditEntry["target"] {
  const { id, name, title, email, code } = (result ?? {}) as Record<string, string | undefined>;
  return { id, label: email ?? title ?? name ?? code };
}

/** Runs the operation. Its change, its audit event and the shaping of its answer succeed or fail together. */
export async function execute(
  operation: Runnable,
  call: Call,
  admission: Admission<object>,
  input: unknown,
): Promise<unknown> {
  const { grant, scope } = admission;
  const { client, locale } = call;
  const noted: Partial<AuditEntry> = {};
  const inScope: Transact = (work) => transact(scope, work);
  const context: Outside<object, unknown> = {
    ...grant,
    input,
    client,
    locale,
    t: translator(locale),
    note: (entry) => void Object.assign(noted, entry),
    transact: inScope,
    readOnce: (query) => readOnce(scope, query),
  };
  if (operation.answer) return operation.output.parse(await operation.answer(context));

  async function audit(db: Db, result: unknown): Promise<void> {
    if (!operation.audit) return;
    const { caller, store } = grant as { caller?: AuditEntry["actor"]; store?: AuditEntry["store"] };
    const place = store ?? (scope.storeId ? { id: scope.storeId } : null);
    await recordEvent(db, client, {
      action: operation.audit,
      actor: caller,
      store: place,
      target: targetOf(result),
      ...noted,
    });
  }

  const prepared = await operation.prepare?.(context);
  return inScope(async (db) => {
    const result = await operation.run({ ...context, db, prepared });
    await audit(db, result);
    return operation.output.parse(result);
  });
}

import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import type { PageContext } from "@/components/page/page";
import { Badge, type Tone } from "@/components/ui/badge";
import { Dialog } from "@/components/ui/dialog";
import { Facts } from "@/components/ui/facts";
import { List } from "@/components/ui/list";
import { optionsUnder } from "@/components/ui/options";
import type { Filter } from "@/components/ui/search-bar";
import { RowTitle } from "@/components/ui/table";
import { deviceName } from "@/lib/auth/device-name";
import type { Output } from "@/lib/browser/load";
import { isMessageKey, type Translate } from "@/lib/i18n/translate";
import type { listStoreAudit } from "@/lib/security/operations";

type Events = Output<typeof listStoreAudit>;
type AuditEvent = Events["items"][number];

const toneOfOutcome: Record<string, Tone> = { success: "good", failure: "warn", denied: "bad" };

/** Events outlive releases, so one whose wording is gone shows its name. */
function wording(t: Translate, prefix: string, name: string): string {
  const key = `${prefix}.${name}`;
  return isMessageKey(key) ? t(key) : name;
}

/** The trail knows a customer by their number alone. */
function actorOf({ actor }: AuditEvent, t: Translate): string | null {
  return actor && /^#\d+$/.test(actor) ? t("audit.customer", { number: actor }) : actor;
}

/** A refusal concerns a route, which says less to a reader than what was missing. */
function noteOf({ action, target, details }: AuditEvent, t: Translate): string | null {
  if (action !== "access.refused") return target;
  const { required_permission: permission, reason } = details;
  const key = `permissions.${String(permission)}`;
  return isMessageKey(key) ? t("audit.lacked", { permission: t(key) }) : wording(t, "errors", String(reason));
}

function plainly(value: unknown): string {
  if (Array.isArray(value)) return value.map(plainly).join(", ") || "–";
  if (typeof value === "object" && value)
    return (
      Object.entries(value)
        .map(([key, inner]) => `${key.replaceAll("_", " ")}: ${plainly(inner)}`)
        .join("; ") || "–"
    );
  return typeof value === "string" ? value : JSON.stringify(value ?? "–");
}

function details(event: AuditEvent, { t, format }: PageContext): ReactNode {
  const { before, after, reason, ...others } = event.details;
  return (
    <Dialog
      variant="quiet"
      label={t("audit.details")}
      title={wording(t, "events", event.action)}
      text={format.dateTime(event.created_at)}
    >
      <Facts
        facts={[
          [t("audit.action"), <code key="action">{event.action}</code>],
          [t("audit.actor"), actorOf(event, t)],
          [t("audit.target"), event.target ?? event.target_id],
          [t("audit.reason"), typeof reason === "string" && wording(t, "errors", reason)],
          [t("audit.before"), before !== undefined && plainly(before)],
          [t("audit.after"), after !== undefined && plainly(after)],
          [t("audit.details"), Object.keys(others).length > 0 && plainly(others)],
          [t("field.address"), event.address || null],
          [
            t("sessions.device"),
            event.user_agent ? (
              <span key="device" title={event.user_agent}>
                {deviceName(event.user_agent) || event.user_agent}
              </span>
            ) : null,
          ],
        ]}
      />
    </Dialog>
  );
}

/** The audit log of a store, or with `stores` to filter by, of an admin's platforms. */
export function AuditList({ events, page, stores }: { events: Events; page: PageContext; stores?: Filter }): ReactNode {
  const { t, query, format } = page;
  return (
    <List
      page={events}
      query={query}
      empty={{ icon: ScrollText, title: t("audit.empty"), text: t("audit.text") }}
      filters={[
        { name: "action", label: t("audit.action"), options: optionsUnder("events", t) },
        { name: "outcome", label: t("audit.outcome"), options: optionsUnder("outcomes", t) },
        ...(stores ? [stores] : []),
        { name: "from", label: t("list.from") },
        { name: "to", label: t("list.to") },
      ]}
      columns={[
        {
          header: t("audit.action"),
          cell: (event) => <RowTitle note={noteOf(event, t)}>{wording(t, "events", event.action)}</RowTitle>,
        },
        {
          header: t("audit.actor"),
          cell: (event) => <span className="wrap-anywhere">{actorOf(event, t) ?? "–"}</span>,
        },
        stores !== undefined && { header: t("field.store"), cell: (event) => event.store_name ?? "–" },
        {
          header: t("audit.outcome"),
          cell: ({ outcome }) => <Badge tone={toneOfOutcome[outcome]}>{wording(t, "outcomes", outcome)}</Badge>,
        },
        { header: t("audit.time"), cell: (event) => format.dateTime(event.created_at) },
        { header: t("list.actions"), kind: "actions", cell: (event) => details(event, page) },
      ]}
    />
  );
}

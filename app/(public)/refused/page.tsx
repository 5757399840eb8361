import { notFound } from "next/navigation";
import { plainPage } from "@/components/page/page";
import { currentRealm } from "@/lib/browser/current-realm";
import { requireAccess } from "@/lib/browser/load";
import { getProfile } from "@/lib/customers/operations";
import { listMyStores } from "@/lib/team/operations";
import { getAdminAccess } from "@/lib/users/operations";

// The middleware shows this to another portal's token. It has no database, so the runner refuses again and records it.
export default plainPage(async () => {
  await requireAccess({ admin: getAdminAccess, store: listMyStores, shop: getProfile }[currentRealm().portal]);
  notFound();
});

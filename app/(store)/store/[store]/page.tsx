import { KeyRound } from "lucide-react";
import { redirect } from "next/navigation";
import { storeMenu } from "@/components/frame/store-menu";
import { storePage } from "@/components/page/store-page";
import { EmptyState } from "@/components/ui/empty-state";

export default storePage(({ base, can, t }) => {
  const first = storeMenu.flat().find((item) => can(item.needs));
  if (first) redirect(base + first.path);
  return <EmptyState isPage icon={KeyRound} title={t("roles.opens_nothing")} text={t("roles.opens_nothing_text")} />;
});

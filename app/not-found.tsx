import { FileQuestion } from "lucide-react";
import type { ReactNode } from "react";
import { PlainFrame } from "@/components/frame/plain-frame";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { getT } from "@/lib/browser/language";

export default async function NotFound(): Promise<ReactNode> {
  const t = await getT();
  return (
    <PlainFrame>
      <EmptyState isPage icon={FileQuestion} title={t("refusal.not_found")} text={t("errors.not_found")}>
        <ButtonLink href="/">{t("refusal.home")}</ButtonLink>
      </EmptyState>
    </PlainFrame>
  );
}

"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { useUiText } from "@/components/ui/ui-text";

export default function ErrorPage(): ReactNode {
  const text = useUiText();
  return (
    <main className="grid min-h-dvh place-items-center">
      <EmptyState isPage icon={TriangleAlert} title={text.failed_title} text={text.failed}>
        <Button onClick={() => location.reload()}>{text.try_again}</Button>
      </EmptyState>
    </main>
  );
}

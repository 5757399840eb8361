import { UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { getT } from "@/lib/browser/language";
import type { Output } from "@/lib/browser/load";
import type { getShop } from "@/lib/stores/get-shop";
import { LanguageSwitch } from "./language-switch";

interface Props {
  shop: Output<typeof getShop>;
  base: string;
  children: ReactNode;
}

export async function ShopFrame({ shop, base, children }: Props): Promise<ReactNode> {
  const t = await getT();
  const item = "flex min-h-9 items-center gap-1.5 rounded-lg px-2.5 font-medium hover:bg-sunken";
  return (
    <div data-portal="shop" className="flex min-h-dvh flex-col bg-surface">
      <header className="border-b border-line print:hidden">
        <div className="mx-auto flex max-w-6xl flex-wrap items-center justify-between gap-x-4 px-4 py-3">
          <Link href={base} className="min-w-0 text-lg font-semibold tracking-tight">
            {shop.name}
          </Link>
          <nav aria-label={t("frame.menu")} className="flex">
            <Link href={`${base}/products`} className={item}>
              {t("products.title")}
            </Link>
            <Link href={shop.customer ? `${base}/account` : `${base}/account/login`} className={item}>
              <UserRound className="size-4" />
              {t(shop.customer ? "shop.account" : "auth.sign_in")}
            </Link>
          </nav>
        </div>
      </header>
      <main className="mx-auto grid w-full max-w-6xl flex-1 grid-cols-1 content-start gap-6 px-4 py-8">{children}</main>
      <footer className="border-t border-line bg-page print:hidden">
        <div className="mx-auto flex max-w-6xl flex-wrap items-center justify-between gap-4 px-4 py-6 text-muted">
          <p className="min-w-0">{[shop.name, shop.contact_email].filter(Boolean).join(" · ")}</p>
          <LanguageSwitch />
        </div>
      </footer>
    </div>
  );
}

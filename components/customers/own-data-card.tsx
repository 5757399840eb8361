import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { ShopPageContext } from "@/components/page/shop-page";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { PasswordField } from "@/components/ui/password-field";
import { eraseOwnAccountAction } from "./own-data-actions";

export function OwnDataCard({ page: { store, base, shop, t } }: { page: ShopPageContext }): ReactNode {
  return (
    <Card title={t("ownData.title")} text={t("ownData.text")}>
      <div className="flex flex-wrap gap-2">
        <a href={`${base}/account/files/data`} download className={buttonClass({})}>
          <Download />
          {t("ownData.download")}
        </a>
        <FormDialog
          action={eraseOwnAccountAction}
          values={{ store }}
          label={t("ownData.erase")}
          title={t("ownData.erase_ask", { store: shop.name })}
          text={t("ownData.erase_text")}
          submit={t("ownData.erase")}
          danger
        >
          <PasswordField name="password" label={t("ui.your_password")} />
        </FormDialog>
      </div>
    </Card>
  );
}

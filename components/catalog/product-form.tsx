import type { ReactNode } from "react";
import type { StorePageContext } from "@/components/page/store-page";
import { Card } from "@/components/ui/card";
import { Select, TextArea, TextField } from "@/components/ui/field";
import { Form, FormFooter } from "@/components/ui/form";
import { optionsUnder } from "@/components/ui/options";
import type { Output } from "@/lib/browser/load";
import { updateProduct, type getProduct } from "@/lib/catalog/operations";
import { textsUnder } from "@/lib/i18n/translate";
import { createProductAction, updateProductAction } from "./product-actions";
import { VariantRows } from "./variant-rows";

export function ProductForm({
  page: { store, me, can, t },
  product,
}: {
  page: StorePageContext;
  product?: Output<typeof getProduct>;
}): ReactNode {
  const editable = !product || can(updateProduct);
  return (
    <Form
      key={product?.updated_at.toISOString()}
      action={product ? updateProductAction : createProductAction}
      values={{ store, id: product?.id }}
      done={t("action.saved")}
    >
      <fieldset disabled={!editable} className="grid min-w-0 gap-5">
        <Card>
          <div className="grid gap-4 sm:grid-cols-[1fr_12rem]">
            <TextField name="title" label={t("products.field_title")} defaultValue={product?.title} required />
            <Select
              name="status"
              label={t("field.status")}
              hint={t("products.status_hint")}
              options={optionsUnder("productStatus", t)}
              defaultValue={product?.status ?? "active"}
            />
            <TextArea
              name="description"
              label={t("field.description")}
              defaultValue={product?.description}
              className="sm:col-span-2"
            />
          </div>
        </Card>
        <Card title={t("variants.title")} text={t("variants.text")}>
          <VariantRows
            variants={product?.variants ?? [{}]}
            currency={me.store.currency}
            editable={editable}
            text={textsUnder("variants", t)}
          />
        </Card>
      </fieldset>
      {editable && <FormFooter>{t("products.save")}</FormFooter>}
    </Form>
  );
}

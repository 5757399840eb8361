import { ProductForm } from "@/components/catalog/product-form";
import { storePage } from "@/components/page/store-page";
import { PageHeader } from "@/components/ui/page-header";
import { requireAccess } from "@/lib/browser/load";
import { createProduct } from "@/lib/catalog/operations";

export default storePage(async (page) => {
  const { store, base, can, t } = page;
  await requireAccess(createProduct, { store });
  return (
    <>
      <PageHeader
        title={t("products.add")}
        text={t("images.after_saving")}
        back={can("products.view") ? { href: `${base}/products`, label: t("products.title") } : undefined}
      />
      <ProductForm page={page} />
    </>
  );
});

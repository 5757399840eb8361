import { deleteProductAction } from "@/components/catalog/product-actions";
import { ProductForm } from "@/components/catalog/product-form";
import { storePage } from "@/components/page/store-page";
import { DeleteButton } from "@/components/ui/delete-button";
import { PageHeader } from "@/components/ui/page-header";
import { load } from "@/lib/browser/load";
import { deleteProduct, getProduct } from "@/lib/catalog/operations";

export default storePage(async (page) => {
  const {
    store,
    base,
    params: { id },
    can,
    t,
  } = page;
  const product = await load(getProduct, { store, id });
  return (
    <>
      <PageHeader title={product.title} back={{ href: `${base}/products`, label: t("products.title") }}>
        {can(deleteProduct) && (
          <DeleteButton action={deleteProductAction} values={{ store, id }} name={product.title} />
        )}
      </PageHeader>
      <ProductForm page={page} product={product} />
    </>
  );
});

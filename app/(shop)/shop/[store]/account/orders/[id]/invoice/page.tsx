import { Invoice } from "@/components/orders/invoice";
import { shopPage } from "@/components/page/shop-page";
import { load } from "@/lib/browser/load";
import { getOwnInvoice } from "@/lib/orders/operations";

export default shopPage(async (page) => {
  const invoice = await load(getOwnInvoice, { store: page.store, id: page.params.id });
  return <Invoice page={page} invoice={invoice} orderHref={`${page.base}/account/orders/${invoice.order.id}`} />;
});

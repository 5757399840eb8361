import { Invoice } from "@/components/orders/invoice";
import { storePage } from "@/components/page/store-page";
import { load } from "@/lib/browser/load";
import { getInvoice } from "@/lib/orders/operations";

export default storePage(async (page) => {
  const invoice = await load(getInvoice, { store: page.store, id: page.params.id });
  return <Invoice page={page} invoice={invoice} orderHref={`${page.base}/orders/${invoice.order.id}`} />;
});

import { storePage } from "@/components/page/store-page";
import { MovementList } from "@/components/stock/movement-list";
import { StockHeader } from "@/components/stock/stock-parts";
import { load } from "@/lib/browser/load";
import { listStockMovements } from "@/lib/stock/operations";

export default storePage(async (page) => (
  <>
    <StockHeader page={page} />
    <MovementList page={page} movements={await load(listStockMovements, { store: page.store }, page.query)} />
  </>
));

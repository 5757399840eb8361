import { redirect } from "next/navigation";
import { storeUserPage } from "@/components/page/store-user-page";
import { load } from "@/lib/browser/load";
import { listMyStores } from "@/lib/team/operations";

export default storeUserPage(async () => {
  const [first, second] = (await load(listMyStores)).items;
  redirect(first?.status === "active" && !second ? `/store/${first.code}` : "/store/stores");
});

import { forgotPasswordPage } from "@/components/account/door-pages";
import { shopPage } from "@/components/page/shop-page";

export default shopPage(forgotPasswordPage);

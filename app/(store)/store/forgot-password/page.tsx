import { forgotPasswordPage } from "@/components/account/door-pages";
import { plainPage } from "@/components/page/page";

export default plainPage(forgotPasswordPage);

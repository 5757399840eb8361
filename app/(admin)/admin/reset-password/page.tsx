import { resetPasswordPage } from "@/components/account/door-pages";
import { plainPage } from "@/components/page/page";

export default plainPage(resetPasswordPage);

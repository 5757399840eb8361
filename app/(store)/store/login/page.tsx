import { signInPage } from "@/components/account/door-pages";
import { plainPage } from "@/components/page/page";

export default plainPage(signInPage);

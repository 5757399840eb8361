import { plainPage } from "@/components/page/page";
import { confirmLinkPage } from "@/components/sso/step-pages";

export default plainPage(confirmLinkPage);

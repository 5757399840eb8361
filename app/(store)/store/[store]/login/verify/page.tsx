import { plainPage } from "@/components/page/page";
import { secondFactorPage } from "@/components/sso/step-pages";

export default plainPage(secondFactorPage);

import { securityPage } from "@/components/account/security-page";
import { storeUserPage } from "@/components/page/store-user-page";

export default storeUserPage(securityPage);

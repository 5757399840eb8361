import { configure } from "../installation";
import { startProvider } from "../sign-on";

async function provider() {
  configure({ ALLOW_PRIVATE_NETWORKS: "true" });
  return (await startProvider()).fields;
}

export const sso = {
  getStoreSignOn: { needs: "integrations.view" },
  setStoreProvider: { needs: "owner", input: provider },
  requireSignOn: { needs: "owner" },
  removeStoreProvider: { needs: "owner" },
  getAdminSignOn: { needs: "super_admin" },
  setAdminProvider: { needs: "super_admin" },
  removeAdminProvider: { needs: "super_admin" },
  getSignOnOffer: { needs: "anyone" },
  startSignOn: { needs: "anyone" },
  finishSignOn: { needs: "anyone" },
  verifySignOn: { needs: "anyone" },
};

import { newEmail } from "../api";
import { importFile } from "../imports";

const preview = async (store) => ({
  id: (await importFile(store, "customers", `Email\n${newEmail()}`, "dry_run=true")).id,
});

export const imports = {
  importProducts: { needs: "products.import" },
  importCustomers: { needs: "customers.import" },
  importInvitations: { needs: "team.invite" },
  listImports: { needs: "member" },
  getImport: { needs: "member", input: preview },
  confirmImport: { needs: "member", input: preview },
  exportProducts: { needs: "products.export" },
  exportCustomers: { needs: "customers.export" },
  exportInvitations: { needs: "team.view" },
};

import { newMember } from "../people";
import { joinedLongAgo, newSharedRole, reviewOf } from "../review";

const sharedRole = async (store) => ({ id: (await newSharedRole(store.owner)).id });

export const review = {
  listSharedRoles: { needs: "merchant" },
  getSharedRole: { needs: "merchant", input: sharedRole },
  createSharedRole: { needs: "merchant" },
  updateSharedRole: { needs: "merchant", input: sharedRole },
  deleteSharedRole: { needs: "merchant", input: sharedRole },
  getOwnStores: { needs: "merchant" },
  listAccessAcrossStores: { needs: "merchant" },
  exportReviewAcrossStores: { needs: "merchant" },
  assignRole: {
    needs: "merchant",
    input: async (store) => ({
      id: (await newMember(store, "viewer")).id,
      store_id: store.id,
      role_id: store.roles.staff,
    }),
  },
  listAccessReview: { needs: "audit.view" },
  exportAccessReview: { needs: "audit.export" },
  applySuggestedRole: {
    needs: "team.edit",
    async input(store) {
      const { id, suggestion } = await reviewOf(store, await joinedLongAgo(await newMember(store, "viewer")));
      return { id, fingerprint: suggestion.fingerprint };
    },
  },
  exportStoreAudit: { needs: "audit.export" },
};

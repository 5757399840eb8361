import { sql } from "../installation";
import { newMember } from "../people";
import { newSharedRole, reviewOf } from "../review";

const sharedRole = async (store) => ({ id: (await newSharedRole(store.owner)).id });

/** As if the member had joined, and recording had begun, a year ago. */
async function joinedLongAgo(member) {
  await sql("UPDATE recorded_permissions SET since = now() - interval '1 year'");
  await sql("UPDATE memberships SET created_at = now() - interval '1 year' WHERE user_id = $1", member.id);
  return member;
}

export const review = {
  listSharedRoles: { needs: "merchant" },
  getSharedRole: { needs: "merchant", input: sharedRole },
  createSharedRole: { needs: "merchant" },
  updateSharedRole: { needs: "merchant", input: sharedRole },
  deleteSharedRole: { needs: "merchant", input: sharedRole },
  previewSharedRoleChange: {
    needs: "merchant",
    input: async (store) => ({ ...(await sharedRole(store)), permissions: [] }),
  },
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

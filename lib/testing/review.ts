import { ok, unique } from "./api";
import { superAdmin } from "./people";

export const newSharedRole = (owner, permissions = ["dashboard.view"], name = unique("shared")) =>
  ok(owner.post("/merchant/roles", { name, permissions }));

/** Another store of the same owner, in the shape that `newStore` answers. */
export async function anotherStore({ owner }, fields = {}, admin) {
  const code = unique("store");
  const input = { code, name: `Store ${code}`, owner_email: owner.email, ...fields };
  const store = await ok((admin ?? (await superAdmin())).post("/admin/stores", input));
  const path = `/store/${code}`;
  const roles = Object.fromEntries((await ok(owner.get(`${path}/roles`))).items.map((role) => [role.preset, role.id]));
  return { ...store, owner, roles, path };
}

export async function reviewOf(store, member, reader = store.owner) {
  return (await ok(reader.get(`${store.path}/access/review?q=${member.email}`))).items[0];
}

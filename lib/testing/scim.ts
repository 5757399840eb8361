import { newEmail, ok, request, unique } from "./api";
import { accept, signIn } from "./people";

/** An identity provider with a token from `maker`. Its paths are below the store's base address. */
export async function newProvider(store, maker = store.owner) {
  const { id: tokenId, token } = await ok(maker.post(`${store.path}/scim/tokens`, { name: "Provider" }));
  const headers = { "content-type": "application/scim+json; charset=utf-8" };
  const send = (method) => (path, body) => request(method, `${store.path}/scim/v2${path}`, { token, body, headers });
  const provider = {
    token,
    tokenId,
    get: send("GET"),
    post: send("POST"),
    put: send("PUT"),
    delete: send("DELETE"),
    patch: (path, ...Operations) =>
      send("PATCH")(path, { schemas: ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], Operations }),
    find: async (path, filter) => (await ok(provider.get(`${path}?${new URLSearchParams({ filter })}`))).Resources,
    setActive: ({ id }, active) => provider.patch(`/Users/${id}`, { op: "replace", value: { active } }),
    join: (group, { id }) =>
      provider.patch(`/Groups/${group.id}`, { op: "add", path: "members", value: [{ value: id }] }),
    leave: (group, { id }) =>
      provider.patch(`/Groups/${group.id}`, { op: "remove", path: `members[value eq "${id}"]` }),
    newUser: (userName = newEmail()) => ok(provider.post("/Users", { userName })),
    /** Mapped by the owner, if a preset is named. */
    async newGroup(preset, priority) {
      const group = await ok(provider.post("/Groups", { displayName: unique("group") }));
      if (preset) await ok(mapGroup(store, group, store.roles[preset], priority));
      return group;
    },
  };
  return provider;
}

export const mapGroup = (store, { id }, role_id, priority, by = store.owner) =>
  by.patch(`${store.path}/scim/groups/${id}`, { role_id, priority });

export const setDefaultRole = (store, preset, by = store.owner) =>
  by.put(`${store.path}/scim/settings`, { default_role_id: store.roles[preset] ?? null });

/** A provisioned user accepts their invitation, and signs in. */
export async function arrive({ userName }) {
  await ok(accept(userName));
  return signIn(userName);
}

/** The name of the role that lets someone in on their next request, or the refusal's code. */
export async function roleOf(store, person) {
  const { body, code } = await person.get(`${store.path}/me`);
  return code ?? body.role;
}

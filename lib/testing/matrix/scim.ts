import { newEmail, ok, unique } from "../api";

const made = async (store, path, body) => (await ok(store.owner.post(`${store.path}/scim/${path}`, body))).id;
const user = async (store) => ({ id: await made(store, "v2/Users", { userName: newEmail() }) });
const group = async (store) => ({ id: await made(store, "v2/Groups", { displayName: unique("group") }) });
const renamed = () => ({ Operations: [{ op: "replace", path: "displayName", value: unique("name") }] });

export const scim = {
  listScimUsers: { needs: "team.view" },
  getScimUser: { needs: "team.view", input: user },
  createScimUser: { needs: "team.invite", input: () => ({ userName: newEmail() }) },
  replaceScimUser: { needs: "team.edit", input: async (store) => ({ ...(await user(store)), userName: newEmail() }) },
  patchScimUser: { needs: "team.edit", input: async (store) => ({ ...(await user(store)), ...renamed() }) },
  deleteScimUser: { needs: "team.remove", input: user },
  listScimGroups: { needs: "team.view" },
  getScimGroup: { needs: "team.view", input: group },
  createScimGroup: { needs: "team.edit" },
  replaceScimGroup: {
    needs: "team.edit",
    input: async (store) => ({ ...(await group(store)), displayName: unique("group") }),
  },
  patchScimGroup: { needs: "team.edit", input: async (store) => ({ ...(await group(store)), ...renamed() }) },
  deleteScimGroup: { needs: "team.edit", input: group },
  getScimServiceProviderConfig: { needs: "team.view" },
  listScimResourceTypes: { needs: "team.view" },
  getScimResourceType: { needs: "team.view", input: () => ({ name: "User" }) },
  listScimSchemas: { needs: "team.view" },
  getScimSchema: { needs: "team.view", input: () => ({ urn: "urn:ietf:params:scim:schemas:core:2.0:User" }) },
  listScimTokens: { needs: "integrations.view" },
  createScimToken: { needs: "integrations.manage" },
  revokeScimToken: {
    needs: "integrations.manage",
    input: async (store) => ({ id: await made(store, "tokens", { name: "Provider" }) }),
  },
  getScimSettings: { needs: "integrations.view" },
  setScimDefaultRole: { needs: "integrations.manage", input: (store) => ({ default_role_id: store.roles.viewer }) },
  listScimMappings: { needs: "integrations.view" },
  mapScimGroup: {
    needs: "integrations.manage",
    input: async (store) => ({ ...(await group(store)), role_id: store.roles.support }),
  },
};

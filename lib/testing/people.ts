import { client, newEmail, nobody, ok, password, tokenTo, unique } from "./api";

// Everyone here is made through the API and their mail, as in real life. Each is a signed-in client.

export const logIn = (username, fields = {}, store) =>
  nobody.post(store ? `/shop/${store}/auth/login` : "/auth/login", { username, password, ...fields });

export async function signIn(username, fields, store) {
  const { access_token, refresh_token, user } = await ok(logIn(username, fields, store));
  return client(access_token, { ...user, refresh_token });
}

export const superAdmin = () => signIn("admin");

export const accept = async (email, fields = {}) =>
  nobody.post("/invitations/accept", {
    token: await tokenTo(email),
    password,
    first_name: "Test",
    last_name: "Person",
    ...fields,
  });

export async function newAdmin(role, platform_ids = [], inviter) {
  const email = newEmail("admin");
  await ok((inviter ?? (await superAdmin())).post("/admin/users", { email, role, platform_ids }));
  await ok(accept(email));
  return signIn(email);
}

/** Answers the store with `owner`, `roles` by preset, and its API paths `path` and `shop`. */
export async function newStore(fields = {}, admin) {
  const owner_email = newEmail("owner");
  const code = unique("store");
  const store = await ok(
    (admin ?? (await superAdmin())).post("/admin/stores", { code, name: `Store ${code}`, owner_email, ...fields }),
  );
  await ok(accept(owner_email));
  const owner = await signIn(owner_email);
  const path = `/store/${store.code}`;
  const roles = Object.fromEntries((await ok(owner.get(`${path}/roles`))).items.map((role) => [role.preset, role.id]));
  return { ...store, owner, roles, path, shop: `/shop/${store.code}` };
}

export const newRole = (store, permissions) =>
  ok(store.owner.post(`${store.path}/roles`, { name: unique("role"), permissions }));

/** `role` is a preset, such as "support", or a list of permissions. */
export async function newMember(store, role, email = newEmail("member")) {
  const role_id = Array.isArray(role) ? (await newRole(store, role)).id : store.roles[role];
  await ok(store.owner.post(`${store.path}/invitations`, { email, role_id }));
  await ok(accept(email));
  return { ...(await signIn(email)), role_id };
}

export const register = (store, email, fields = {}) =>
  nobody.post("/auth/register", {
    store: store.code,
    email,
    password,
    first_name: "Test",
    last_name: "Shopper",
    ...fields,
  });

export async function newCustomer(store, email = newEmail("shopper"), fields = {}) {
  await ok(register(store, email, fields));
  await ok(nobody.post("/auth/verify-email", { token: await tokenTo(email), password, ...fields }));
  return signIn(email, fields, store.code);
}

export const newProduct = (store, fields = {}) =>
  ok(
    store.owner.post(`${store.path}/products`, {
      title: unique("Product"),
      status: "active",
      variants: [{ price: 1000 }],
      ...fields,
    }),
  );

export type AccountRole = "super_admin" | "platform_admin" | "merchant_owner" | "store_member" | "customer";
export type Portal = "admin" | "store" | "shop";

export const portalOfRole: Record<AccountRole, Portal> = {
  super_admin: "admin",
  platform_admin: "admin",
  merchant_owner: "store",
  store_member: "store",
  customer: "shop",
};

export const cookieOfPortal: Record<Portal, string> = {
  admin: "admin_token",
  store: "store_token",
  shop: "customer_token",
};

/** By this the Node server tells the middleware whose host a request came to. A client's own is dropped. */
export const shopHeader = "x-storekeep-shop";

/** A place to sign in to. Each has its own cookie, on its own path. */
export type Realm = { portal: "admin" | "store" } | { portal: "shop"; store: string; ownHost?: boolean };

/** Empty for a shop on its own host, where it sits at the root. */
export function realmPath(realm: Realm): string {
  if (realm.portal !== "shop") return `/${realm.portal}`;
  return realm.ownHost ? "" : `/shop/${realm.store}`;
}

/** Where the realm's sign-in, reset and account pages are. */
export function accountPath(realm: Realm, page: "login" | "forgot-password" | "reset-password" | "security"): string {
  const below = realm.portal === "shop" || page === "security" ? "/account" : "";
  return `${realmPath(realm)}${below}/${page}`;
}

export function homePath(realm: Realm): string {
  return realmPath(realm) + { admin: "/dashboard", store: "", shop: "/account" }[realm.portal];
}

export function realmOfPath(path: string): Realm | null {
  const [, portal, store] = path.split(/[/?]/);
  if (portal === "admin" || portal === "store") return { portal };
  return portal === "shop" && store ? { portal, store } : null;
}

/** Where to go after signing in: the page that was asked for if it lies in this realm, and never another site. */
export function returnPath(realm: Realm, asked: unknown): string {
  const base = "http://site.invalid";
  if (typeof asked !== "string" || !asked.startsWith("/") || !URL.canParse(asked, base)) return homePath(realm);
  const url = new URL(asked, base);
  const inside = url.origin === base && `${url.pathname}/`.startsWith(`${realmPath(realm)}/`);
  // To a browser, a path that starts with two slashes is another site.
  return inside && !url.pathname.startsWith("//") ? url.pathname + url.search : homePath(realm);
}

import NextAuth, { CredentialsSignin, type NextAuthResult } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import type { z } from "zod";
import { signInAdmin, signInCustomer, signInStoreUser } from "@/lib/account/sign-in";
import { signInWithPasskey } from "@/lib/account/sign-in-with-passkey";
import { signOut } from "@/lib/account/sign-out";
import { sessionLifetime } from "@/lib/auth/sessions";
import { readToken, signToken, type Claims } from "@/lib/auth/tokens";
import { fromNow, SECOND } from "@/lib/config/time";
import { signingSecrets } from "@/lib/crypto/signing-keys";
import type { Operation } from "@/lib/operation/define-operation";
import { runOperation } from "@/lib/operation/run-operation";
import { Problem } from "@/lib/problem/problem";
import { cookieOfPortal, realmPath, type Realm } from "@/lib/rbac/portals";
import { browserCall } from "./browser-call";
import { browserSecret, cookieOptions } from "./cookies";
import { attempt } from "./load";

type SignInOperation = Operation<z.ZodObject, z.ZodType<{ access_token: string }>>;

/** NextAuth passes only its own errors through, so ours rides inside one. */
class Refused extends CredentialsSignin {
  constructor(readonly problem: Problem) {
    super();
  }
}

/** A provider that signs in by the same operation as the API does, with its lockout, second factor and audit. */
function provider(id: string, realm: Realm, operation: SignInOperation): ReturnType<typeof Credentials> {
  return Credentials({
    id,
    async authorize(fields) {
      const input = { ...fields, store: undefined, ...realm, device_token: await browserSecret("device", "/") };
      const result = await attempt(runOperation(operation, await browserCall(input, true)));
      if (result instanceof Problem) throw new Refused(result);
      const reading = await readToken(result.access_token, ["access"]);
      return "claims" in reading ? reading.claims : null;
    },
  });
}

/** One NextAuth instance for each realm, all from this factory, each with its own cookie on its own path. */
function authFor(realm: Realm): NextAuthResult {
  const path = realmPath(realm);
  const name = cookieOfPortal[realm.portal];
  const options = cookieOptions(path);
  const byPassword = { admin: signInAdmin, store: signInStoreUser, shop: signInCustomer }[realm.portal];
  return NextAuth({
    basePath: `${path}/auth`,
    secret: signingSecrets()[0],
    trustHost: true,
    providers: [provider("password", realm, byPassword), provider("passkey", realm, signInWithPasskey)],
    session: { strategy: "jwt", maxAge: sessionLifetime() / SECOND },
    // NextAuth reads any cookie whose name starts with the session cookie's as a piece of it, hence the prefixes.
    cookies: {
      sessionToken: { name, options },
      csrfToken: { name: `csrf_${name}`, options },
      callbackUrl: { name: `callback_${name}`, options },
    },
    callbacks: { jwt: ({ token, user }) => ({ ...(user ?? token) }) },
    jwt: {
      encode({ token }) {
        const { sub, sid, username, email, role, store_id } = token as unknown as Claims;
        return signToken("session", { sub, sid, username, email, role, store_id }, fromNow(sessionLifetime()));
      },
      async decode({ token = "" }) {
        const reading = await readToken(token, ["session"]);
        return "claims" in reading ? { ...reading.claims } : null;
      },
    },
    logger: { error: () => undefined },
  });
}

export async function signInBrowser(
  realm: Realm,
  method: "password" | "passkey",
  fields: Record<string, string>,
): Promise<void> {
  const earlier = await browserCall({}, false);
  try {
    // The caller redirects by path: behind a proxy, NextAuth would build the address from the listening host.
    await authFor(realm).signIn(method, { ...fields, redirect: false, redirectTo: realmPath(realm) || "/" });
  } catch (error) {
    throw error instanceof Refused ? error.problem : error;
  }
  // The cookie that has just been replaced must not leave its session behind.
  if (earlier.token?.type === "session") await attempt(runOperation(signOut, earlier));
}

export async function signOutBrowser(realm: Realm): Promise<void> {
  await authFor(realm).signOut({ redirect: false, redirectTo: realmPath(realm) || "/" });
}

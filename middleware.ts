import { NextResponse, type NextRequest } from "next/server";
import { bearerToken, readToken } from "@/lib/auth/tokens";
import { accountPath, cookieOfPortal, portalOfRole, realmOfPath, shopHeader, type Portal } from "@/lib/rbac/portals";

// This stays `middleware.ts` because its successor, `proxy.ts`, cannot run on the Edge.
export const config = { matcher: "/((?!_next/static/|icon\\.svg$|.*/files/).*)" };

const openStaffPages = [
  /^\/(admin|store)\/(login|forgot-password|reset-password|auth\/callback\/[^/]+)$/,
  /^\/(admin|store\/[^/]+)\/login(\/confirm|\/verify)?$/,
];
const privateShopPages =
  /^\/shop\/[^/]+\/account(?!\/(login|register|verify|resend|forgot-password|reset-password)$)(\/|$)/;

/** Cookie paths are case-sensitive, so a store has one spelling. */
function canonicalPath(path: string): string {
  return path
    .replace(/^\/storefront(?=\/|$)/, "/shop")
    .replace(/^\/(shop|store)\/[A-Za-z0-9-]+(?=\/|$)/, (start) => start.toLowerCase());
}

async function portalOfCaller(request: NextRequest, portal: Portal): Promise<Portal | null> {
  const bearer = bearerToken(request.headers.get("authorization"));
  const token = bearer ?? request.cookies.get(cookieOfPortal[portal])?.value;
  const reading = token ? await readToken(token, [bearer ? "access" : "session"]) : null;
  return reading && "claims" in reading ? portalOfRole[reading.claims.role] : null;
}

function contentSecurityPolicy(): string {
  const nonce = `'nonce-${btoa(crypto.randomUUID())}'`;
  const isDev = process.env.NODE_ENV === "development";
  return [
    "default-src 'self'",
    `script-src ${nonce} 'strict-dynamic'${isDev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${isDev ? "'unsafe-inline'" : nonce}`,
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** The first fence, and never the only one: it knows a token's portal, but not whether its session still stands. */
async function fence(request: NextRequest, forwarded: { request: { headers: Headers } }): Promise<NextResponse> {
  const { pathname, search } = request.nextUrl;
  const to = (path: string): URL => new URL(path, request.url);
  if (canonicalPath(pathname) !== pathname) return NextResponse.redirect(to(canonicalPath(pathname) + search), 308);

  const store = request.headers.get(shopHeader);
  const page = store ? `/shop/${store}${pathname.replace(/\/$/, "")}` : pathname;
  const pass = (): NextResponse =>
    store ? NextResponse.rewrite(to(page + search), forwarded) : NextResponse.next(forwarded);
  const realm = store ? ({ portal: "shop", store, ownHost: true } as const) : realmOfPath(pathname);
  const isOpen =
    !realm || (realm.portal === "shop" ? !privateShopPages.test(page) : openStaffPages.some((open) => open.test(page)));
  if (isOpen) return pass();
  const portal = await portalOfCaller(request, realm.portal);
  if (portal && portal !== realm.portal) return NextResponse.rewrite(to("/refused"), { ...forwarded, status: 403 });
  // A form that is posted after its session has ended gets the runner's answer, and keeps what was typed.
  if (portal || request.method === "POST") return pass();
  return NextResponse.redirect(to(`${accountPath(realm, "login")}?next=${encodeURIComponent(pathname + search)}`));
}

export async function middleware(request: NextRequest): Promise<NextResponse> {
  const policy = contentSecurityPolicy();
  // Next.js takes the nonce for its own scripts from the request's copy.
  const headers = new Headers(request.headers);
  headers.set("content-security-policy", policy);
  const response = await fence(request, { request: { headers } });
  response.headers.set("content-security-policy", policy);
  response.headers.set("cache-control", "private, no-store");
  return response;
}

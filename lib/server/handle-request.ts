import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { log } from "@/lib/config/log";
import { settings } from "@/lib/config/settings";
import { pool } from "@/lib/db/pool";
import { requests } from "@/lib/operation/current-request";
import { maxBodyBytes, tooLarge } from "@/lib/operation/http/read-body";
import { createRestAdapter } from "@/lib/operation/http/rest-adapter";
import { Problem } from "@/lib/problem/problem";
import { operations } from "@/lib/registry/operations";
import { apiReference } from "./api-reference";
import { allowListedOrigin, needsHttps, ownOriginHost, setSecurityHeaders } from "./browser-policy";
import { clientOf } from "./client";
import { send, sendProblem } from "./send";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

const apiPrefix = "/api/v1";
const answerRest = createRestAdapter(Object.values(operations));

async function serveHealth(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const isUp = await pool()
    .query("SELECT 1")
    .then(Boolean, () => false);
  if (!isUp) return sendProblem(request, response, new Problem("unavailable"));
  const headers = { "content-type": "application/json", "cache-control": "no-store" };
  return send(response, { status: 200, headers, body: JSON.stringify({ status: "ok" }) });
}

async function serveApi(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  query: string,
): Promise<void> {
  const { method = "GET", headers } = request;
  allowListedOrigin(request, response);
  if (method === "OPTIONS") return send(response, { status: 204, headers: {} });
  const body = {
    declaredBytes: Number(headers["content-length"]),
    chunks: request.iterator({ destroyOnReturn: false }),
  };
  return send(response, await answerRest({ method, path, query, headers, body, client: clientOf(request) }));
}

async function servePage(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  pages: Handler,
): Promise<void> {
  const { method, headers, url = "/" } = request;
  if (method !== "GET" && method !== "HEAD") {
    const originHost = ownOriginHost(request);
    if (!originHost) return sendProblem(request, response, new Problem("foreign_origin"));
    // Uploads go to `files` routes, whose operations set their own limits.
    const isTooLarge = Number(headers["content-length"]) > maxBodyBytes && !path.includes("/files/");
    if (isTooLarge) return sendProblem(request, response, tooLarge(maxBodyBytes));
    // Next.js checks the origin again, against this header, which a proxy may have left out or changed.
    headers["x-forwarded-host"] = originHost;
  }
  const setStatus = (status: number): void => {
    // The router reloads the whole page on any other status, so its own requests keep their 200.
    if (!headers.rsc && !headers["next-action"]) response.statusCode = status;
  };
  return requests.run({ client: clientOf(request), url, setStatus }, () => pages(request, response));
}

async function dispatch(request: IncomingMessage, response: ServerResponse, pages: Handler): Promise<void> {
  const url = request.url ?? "/";
  const [path = "/"] = url.split("?", 1);
  setSecurityHeaders(response);
  if (!url.startsWith("/") || !URL.canParse(url, "http://localhost")) {
    return sendProblem(request, response, new Problem("malformed_request", { detail: "errors.bad_path" }));
  }
  if (path === "/api/health") return serveHealth(request, response);
  if (needsHttps(request)) return send(response, { status: 308, headers: { location: settings().APP_URL + url } });
  if (path.startsWith(`${apiPrefix}/`))
    return serveApi(request, response, path.slice(apiPrefix.length), url.slice(path.length + 1));
  const reference = apiReference.get(path);
  return reference ? send(response, reference()) : servePage(request, response, path, pages);
}

/** Answers health and the API itself, and hands everything else to `pages`. */
export function handleRequests(pages: Handler): RequestListener {
  return (request, response) => {
    dispatch(request, response, pages).catch((error: unknown) => {
      if (!request.socket.destroyed) log().error({ err: error }, "an answer could not be sent");
      if (response.headersSent) response.destroy();
      else void sendProblem(request, response, new Problem("internal_error"));
    });
  };
}

import { AsyncLocalStorage } from "node:async_hooks";
import type { Client } from "@/lib/audit/record-event";
import { perProcess } from "@/lib/config/per-process";

/** What the Node server knows about a request that it hands to Next.js. Unlike a header, a client cannot forge it. */
export interface CurrentRequest {
  client: Client;
  /** The path and query. */
  url: string;
  /** Lets a page that explains a refusal carry the refusal's status. */
  setStatus(status: number): void;
}

export const requests = perProcess("requests", () => new AsyncLocalStorage<CurrentRequest>());

export function currentRequest(): CurrentRequest {
  const request = requests.getStore();
  if (!request) throw new Error("Pages must be served through lib/server: use npm start or npm run dev");
  return request;
}

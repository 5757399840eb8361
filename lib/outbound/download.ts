import { lookup } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import { Agent, buildConnector, request } from "undici";
import { settings } from "@/lib/config/settings";
import { SECOND } from "@/lib/config/time";
import { isPublicAddress } from "./public-address";

export type DownloadFault = "bad_address" | "private_network" | "redirects" | "status" | "too_large" | "no_answer";

export class DownloadError extends Error {
  constructor(
    readonly fault: DownloadFault,
    readonly status = 0,
  ) {
    super(fault);
  }
}

export interface DownloadOptions {
  maxBytes: number;
  /** For the whole download, redirects included. */
  timeout?: number;
  /** Which IP addresses may be connected to. By default the public ones, or all under `ALLOW_PRIVATE_NETWORKS`. */
  allows?: (address: string) => boolean;
}

const maxRedirects = 5;

/** Judges the very addresses that the socket will use. A name checked beforehand could resolve otherwise next time. */
function guardedConnector(allows: (address: string) => boolean, timeout: number): buildConnector.connector {
  const guardedLookup: LookupFunction = (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      const first = addresses?.[0];
      if (error || !first) done(error ?? new DownloadError("no_answer"), "");
      else if (!addresses.every(({ address }) => allows(address))) done(new DownloadError("private_network"), "");
      else if (options.all) done(null, addresses);
      else done(null, first.address, first.family);
    });
  const connect = buildConnector({ lookup: guardedLookup, timeout });
  return (options, done) => {
    // An IP address is connected to with no lookup.
    if (isIP(options.hostname) && !allows(options.hostname)) done(new DownloadError("private_network"), null);
    else connect(options, done);
  };
}

function webAddress(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) throw new DownloadError("bad_address");
  return url;
}

async function collect(body: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > maxBytes) throw new DownloadError("too_large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Fetches an address that a user gave. It throws nothing but `DownloadError`. */
export async function download(address: string, options: DownloadOptions): Promise<Buffer> {
  const { maxBytes, timeout = 20 * SECOND } = options;
  const allows = options.allows ?? (settings().ALLOW_PRIVATE_NETWORKS ? () => true : isPublicAddress);
  const dispatcher = new Agent({ connect: guardedConnector(allows, timeout) });
  const signal = AbortSignal.timeout(timeout);
  try {
    let url = webAddress(address);
    for (let redirects = 0; redirects <= maxRedirects; redirects++) {
      const { statusCode, headers, body } = await request(url, {
        dispatcher,
        signal,
        headers: { "user-agent": "Storekeep" },
      });
      body.on("error", () => undefined);
      if (statusCode === 200 && Number(headers["content-length"]) > maxBytes) throw new DownloadError("too_large");
      if (statusCode === 200) return await collect(body, maxBytes);
      if (![301, 302, 303, 307, 308].includes(statusCode) || typeof headers.location !== "string")
        throw new DownloadError("status", statusCode);
      body.destroy();
      url = webAddress(headers.location, url);
    }
    throw new DownloadError("redirects");
  } catch (error) {
    throw error instanceof DownloadError ? error : new DownloadError("no_answer");
  } finally {
    await dispatcher.destroy();
  }
}

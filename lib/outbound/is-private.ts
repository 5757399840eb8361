import { isIP } from "node:net";
import { setTimeout } from "node:timers/promises";
import { SECOND } from "@/lib/config/time";
import { mayConnectTo } from "./guard";
import { resolver } from "./resolver";

/**
 * Whether the guard would refuse this address now, so that a form can say so at once. A name that does not resolve
 * passes. This protects nothing: only the guard does, as it connects.
 */
export async function isKnownToBePrivate(url: URL): Promise<boolean> {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  if (isIP(host)) return !mayConnectTo(host);
  const addresses = await Promise.race([
    resolver.lookup(host).catch(() => []),
    setTimeout(3 * SECOND, [], { ref: false }),
  ]);
  return addresses.some(({ address }) => !mayConnectTo(address));
}

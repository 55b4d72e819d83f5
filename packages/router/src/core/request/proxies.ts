import { parseAddress, parseRange, plainAddress } from "./address.ts";
import type { Incoming } from "./incoming.ts";

/** Whether an address, or `"unix"` for the peer of a Unix socket, is one of the application's own proxies. */
export type ProxyTrust = (address: string) => boolean;

/** The request as the client made it. */
export interface Origin {
  readonly ip: string | undefined;
  readonly scheme: string;
  readonly host: string;
}

/** What the proxies reported, the one nearest to the client first. */
interface Reports {
  readonly addresses: readonly string[];
  readonly schemes: readonly string[];
  readonly hosts: readonly string[];
}

const UNIX = "unix";
const HOST = /^(?:[\w.~-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

/** Checks the `trustProxy` option. Gives `undefined` if it is off. */
export function proxyTrust(option: string | readonly string[] | false | undefined): ProxyTrust | undefined {
  if (option === undefined || option === false) return undefined;
  const entries = [option].flat();
  const ranges = entries.flatMap((entry) => {
    if (entry === UNIX) return [];
    const range = typeof entry === "string" ? parseRange(entry) : undefined;
    if (range !== undefined) return range;
    throw new TypeError(
      `trustProxy takes the addresses or ranges of your proxies, as in ["10.0.0.0/8", "::1", "unix"], but has ${JSON.stringify(entry)}.`,
    );
  });
  return (text) => {
    if (text === UNIX) return entries.includes(UNIX);
    const address = parseAddress(text);
    return address !== undefined && ranges.some((contains) => contains(address));
  };
}

/** Follows the forwarded headers back from the peer, for as long as each hop is trusted. */
export function originOf(incoming: Incoming, trusts: ProxyTrust | undefined): Origin {
  let ip = incoming.address === undefined ? undefined : plainAddress(incoming.address);
  if (trusts === undefined || !trusts(ip ?? (incoming.isOnUnixSocket ? UNIX : ""))) {
    return { ip, scheme: incoming.scheme, host: incoming.host.toLowerCase() };
  }

  const { addresses, schemes, hosts } = reportsOf(incoming);
  let hops = 0;
  do {
    const reported = addressIn(addresses.at(-++hops) ?? "");
    if (reported === undefined) break;
    ip = reported;
  } while (hops < addresses.length && trusts(ip));

  // Entries further left than the trusted proxies' own are whatever the client chose to send.
  const [scheme = "", host = ""] = [schemes, hosts].map((list) => list[Math.max(0, list.length - hops)]?.toLowerCase());
  return {
    ip,
    scheme: scheme === "http" || scheme === "https" ? scheme : incoming.scheme,
    host: HOST.test(host) ? host : incoming.host.toLowerCase(),
  };
}

/** Most proxies write `X-Forwarded-*` and pass a client's `Forwarded` on untouched, so the two are never mixed. */
function reportsOf(incoming: Incoming): Reports {
  const list = (name: string) => (incoming.header(name)?.split(",") ?? []).map((item) => item.trim());
  const [addresses, schemes, hosts] = [list("x-forwarded-for"), list("x-forwarded-proto"), list("x-forwarded-host")];
  if (addresses.length + schemes.length + hosts.length > 0) return { addresses, schemes, hosts };

  // No valid value has a comma or a semicolon. Heeding quotes would let a client's open one swallow a proxy's entry.
  const elements = list("forwarded").map((element) => element.split(";").map((pair) => pair.trim()));
  const values = (key: string) =>
    elements.map((pairs) => {
      const pair = pairs.find((candidate) => candidate.toLowerCase().startsWith(key));
      return pair?.slice(key.length).replace(/^"(.*)"$/, "$1") ?? "";
    });
  return { addresses: values("for="), schemes: values("proto="), hosts: values("host=") };
}

/** The address in `1.2.3.4`, `1.2.3.4:80`, `::1` or `[::1]:80`. */
function addressIn(node: string): string | undefined {
  const [, bracketed, dotted] = /^(?:\[(.*)\]|([\d.]+))(?::\w+)?$/.exec(node) ?? [];
  const address = bracketed ?? dotted ?? node;
  return parseAddress(address) === undefined ? undefined : plainAddress(address);
}

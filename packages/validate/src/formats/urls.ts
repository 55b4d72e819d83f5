import { attempt } from "./attempt.ts";
import { isPercentEncoded } from "./encodings.ts";
import { isBracketedIpv6, isHostname, isPort } from "./network.ts";

interface Reference {
  /** In lower case. Empty if there is none. */
  readonly scheme: string;
  readonly host: string;
  readonly hasPort: boolean;
  readonly path: string;
  readonly fragment: string;
}

function cut(text: string, separator: string): readonly [before: string, after: string] {
  const index = text.indexOf(separator);
  return index === -1 ? [text, ""] : [text.slice(0, index), text.slice(index + 1)];
}

function hostOf(authority: string): string | undefined {
  const at = authority.lastIndexOf("@");
  if (at !== -1 && /[^\w.~!$&'()*+,;=:%@-]/.test(authority.slice(0, at))) return undefined;
  const host = authority.slice(at + 1).replace(/:\d*$/, "");
  if (host.startsWith("[")) return isBracketedIpv6(host.replace(/%25[\w.~-]+\]$/, "]")) ? host : undefined;
  // Only the bytes of other scripts may be escaped in a name.
  return /[^\w.~!$&'()*+,;=%\u0080-\uffff-]|%[0-7]/.test(host) ? undefined : host;
}

/**
 * Splits a reference into RFC 3986's parts, strict about the authority and lenient about the rest, as Go's net/url is.
 * The platform's `URL` would not do: it mends `http:host`, backslashes and stray white space instead of refusing them.
 */
function parse(text: string): Reference | undefined {
  if (/[^ -~\u0080-\uffff]/.test(text)) return undefined;
  const [beforeFragment, fragment] = cut(text, "#");
  const [location] = cut(beforeFragment, "?");
  const scheme = /^[a-zA-Z][a-zA-Z\d+.-]*(?=:)/.exec(location)?.[0].toLowerCase() ?? "";
  const rest = scheme === "" ? location : location.slice(scheme.length + 1);
  if (!isPercentEncoded(rest) || !isPercentEncoded(fragment)) return undefined;
  if (scheme === "" || !rest.startsWith("//")) return { scheme, host: "", hasPort: false, path: rest, fragment };
  const [authority] = cut(rest.slice(2), "/");
  const host = hostOf(authority);
  if (host === undefined) return undefined;
  return { scheme, host, hasPort: /:\d+$/.test(authority), path: rest.slice(2 + authority.length), fragment };
}

function locatesSomething({ scheme, host, hasPort, path, fragment }: Reference): boolean {
  if (scheme === "file") return path.length > 1 && path.startsWith("/");
  // A port alone means the default host, as in redis://:6379.
  return scheme !== "" && (host !== "" || hasPort || fragment !== "" || (path !== "" && !path.startsWith("/")));
}

/** An absolute URL of any scheme, `javascript:` included. */
export function isUrl(text: string): boolean {
  const reference = parse(text);
  return reference !== undefined && locatesSomething(reference);
}

/** A URL with a host and one of these schemes. */
export function isUrlWithHost(text: string, schemes: readonly string[]): boolean {
  const reference = parse(text);
  return reference !== undefined && reference.host !== "" && schemes.includes(reference.scheme);
}

/** An absolute URI or an absolute path: what may stand in a request line. */
export function isUri(text: string): boolean {
  // Go lets these through outside the host, but they are what ends a URI in text (RFC 3986, appendix C).
  if (/[\s<>"]/.test(text)) return false;
  const reference = parse(text);
  return reference !== undefined && (reference.scheme !== "" || reference.path.startsWith("/"));
}

/** A URL with one of these schemes that needs no mending, and that `new URL()` and so `fetch()` can read. */
export function isUsableUrl(text: string, schemes: readonly string[]): boolean {
  const reference = parse(text);
  if (reference === undefined || !schemes.includes(reference.scheme) || /\s/.test(text)) return false;
  if (/^(?:https?|wss?|ftp)$/.test(reference.scheme) ? reference.host === "" : !locatesSomething(reference))
    return false;
  // Converting a host to Punycode takes quadratic time.
  if (reference.host.length > 253) return false;
  return attempt(() => new URL(text)) !== undefined;
}

function isServer(text: string): boolean {
  const [, host = "", port] = /^(\[[^\]]*\]|[^:]*)(?::(\d+))?$/.exec(text) ?? [];
  return (isHostname(host) || isBracketedIpv6(host)) && (port === undefined || isPort(port));
}

/** An http or https origin (RFC 6454): scheme, host and perhaps a port, with nothing after. */
export function isOrigin(text: string): boolean {
  return /^https?:\/\//i.test(text) && isServer(text.slice(text.indexOf("//") + 2));
}

/** A URN by RFC 2141. */
export function isUrn2141(text: string): boolean {
  return /^urn:(?!urn:)[a-z\d][a-z\d-]{0,31}:[\w()+,.:=@;$!*'%/?#-]+$/i.test(text) && isPercentEncoded(text);
}

/** A URN by RFC 8141, with its optional `?+`, `?=` and `#` components. */
export function isUrn8141(text: string): boolean {
  const [beforeFragment, fragment] = cut(text, "#");
  const [name, components] = cut(beforeFragment, "?");
  return (
    /^urn:[a-z\d][a-z\d-]{0,30}[a-z\d]:[^/]/i.test(name) &&
    (name === beforeFragment || /^[+=][^/?]/.test(components)) &&
    !/[^\w.~!$&'()*+,;=:@%/?-]/.test(beforeFragment + fragment) &&
    isPercentEncoded(text)
  );
}

/** A MongoDB connection string: credentials, a list of hosts, a database and options. */
export function isMongoConnectionString(text: string): boolean {
  const match = /^mongodb(?:\+srv)?:\/\/(?:[^\s:@/]+:[^\s@/]+@)?([^/?@]+)(?:\/[\w-]{0,64})?(?:\?(\S+))?$/.exec(text);
  if (match === null) return false;
  const [, hosts = "", options] = match;
  return hosts.split(",").every(isServer) && (options?.split("&").every((pair) => /^[\w.]+=[^=]+$/.test(pair)) ?? true);
}

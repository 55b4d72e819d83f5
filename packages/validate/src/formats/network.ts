const dottedQuad = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const dnsLabel = /^(?!-)[a-zA-Z\d-]{1,63}(?<!-)$/;

/** Dotted decimal. Leading zeros are refused, since some programs read them as octal. */
export function isIpv4(text: string): boolean {
  return dottedQuad.test(text);
}

/** Any text form in RFC 4291, without a zone. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-fA-F]{1,4}$/.test(group));
}

/** An address of either version. */
export function isIp(text: string): boolean {
  return isIpv4(text) || isIpv6(text);
}

function splitPrefix(text: string): readonly [address: string, bits: number] {
  const match = /^([^/]{1,45})\/(0|[1-9]\d{0,2})$/.exec(text);
  return match === null ? ["", 0] : [match[1] as string, Number(match[2])];
}

/** An IPv4 network: every bit after the prefix must be zero. */
export function isCidrV4(text: string): boolean {
  const [address, bits] = splitPrefix(text);
  if (!isIpv4(address) || bits > 32) return false;
  return address.split(".").reduce((sum, part) => sum * 256 + Number(part), 0) % 2 ** (32 - bits) === 0;
}

/** An IPv6 address with a prefix length. */
export function isCidrV6(text: string): boolean {
  const [address, bits] = splitPrefix(text);
  return isIpv6(address) && bits <= 128;
}

/** An address of either version with a prefix length. Unlike `isCidrV4`, it may name a host in the network. */
export function isCidr(text: string): boolean {
  const [address, bits] = splitPrefix(text);
  return isIpv4(address) ? bits <= 32 : isCidrV6(text);
}

/** A link-layer address of 6, 8 or 20 bytes: pairs joined by `:` or `-`, or fours joined by `.`. */
export function isMac(text: string): boolean {
  if (text.length > 59) return false;
  const isGrouped = /^[\da-f]{2}([:-])[\da-f]{2}(?:\1[\da-f]{2})+$|^[\da-f]{4}(?:\.[\da-f]{4})+$/i.test(text);
  return isGrouped && [12, 16, 40].includes(text.replace(/[:.-]/g, "").length);
}

/** A host by RFC 1123: labels may start with a digit, so an IPv4 address passes, but a mistyped one does not. */
export function isHostname(text: string): boolean {
  if (text.length > 253 || !text.split(".").every((label) => dnsLabel.test(label))) return false;
  return !/^\d+(?:\.\d+){3}$/.test(text) || isIpv4(text);
}

/** A host name by RFC 952, which starts with a letter. */
export function isClassicHostname(text: string): boolean {
  return /^[a-zA-Z]/.test(text) && isHostname(text);
}

/** Two labels or more, the last starting with a letter, and perhaps the root's dot. */
export function isFullyQualified(text: string): boolean {
  const name = text.endsWith(".") ? text.slice(0, -1) : text;
  return isHostname(name) && /\.[a-zA-Z][^.]*$/.test(name);
}

/** 1 to 65535. */
export function isPort(text: string): boolean {
  return /^\d{1,5}$/.test(text) && Number(text) >= 1 && Number(text) <= 65535;
}

/** An IPv6 address in the brackets that set it apart from a port. */
export function isBracketedIpv6(text: string): boolean {
  return text.startsWith("[") && text.endsWith("]") && isIpv6(text.slice(1, -1));
}

/** `host:port`, where the host may be left out. */
export function isHostAndPort(text: string): boolean {
  const colon = text.lastIndexOf(":");
  return colon !== -1 && isPort(text.slice(colon + 1)) && (colon === 0 || isHostname(text.slice(0, colon)));
}

function isSocketAddress(text: string, isHost: (host: string) => boolean): boolean {
  const colon = text.lastIndexOf(":");
  const port = text.slice(colon + 1);
  // Port 0 asks the system for a free one.
  return colon !== -1 && (port === "0" || isPort(port)) && isHost(text.slice(0, colon));
}

/** `192.0.2.1:80`. */
export function isSocketV4(text: string): boolean {
  return isSocketAddress(text, isIpv4);
}

/** `[2001:db8::1]:80`. */
export function isSocketV6(text: string): boolean {
  return isSocketAddress(text, isBracketedIpv6);
}

/** An address of either version, with a port. */
export function isSocket(text: string): boolean {
  return isSocketV4(text) || isSocketV6(text);
}

/** Where IPv4 addresses lie among IPv6 ones: `::ffff:0:0/96`. */
const MAPPED = 0xffffn << 32n;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** Writes an IPv4 address that a dual-stack socket reports as `::ffff:1.2.3.4` in its usual way. */
export function plainAddress(address: string): string {
  return address.startsWith("::ffff:") && address.includes(".") ? address.slice(7) : address;
}

/** An IPv4 or IPv6 address as a 128-bit number, or `undefined` if the text is neither. */
export function parseAddress(text: string): bigint | undefined {
  if (IPV4.test(text)) return MAPPED | BigInt(text.split(".").reduce((sum, octet) => sum * 256 + Number(octet), 0));
  const address = text.replace(/%[\w.-]+$/, "");
  const url = `http://[${address}]`;
  if (!/^[\da-f:.]+$/i.test(address) || !URL.canParse(url)) return undefined;
  // The URL parser has checked the address, and turned any dotted ending into hexadecimal groups.
  const halves = new URL(url).hostname.slice(1, -1).split("::");
  const [head = [], tail = []] = halves.map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, "0")).join("")}`);
}

/** A test for an address such as `::1` or a range such as `10.0.0.0/8`, or `undefined` if the text is neither. */
export function parseRange(text: string): ((address: bigint) => boolean) | undefined {
  const [, start = "", length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const base = parseAddress(start);
  const width = start.includes(":") ? 128 : 32;
  const free = BigInt(width - Number(length ?? width));
  if (base === undefined || free < 0n) return undefined;
  return (address) => address >> free === base >> free;
}

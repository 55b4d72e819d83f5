const longestKey = 64;

/** What a client is counted under: an IPv6 address by its /64, which one subscriber holds, and long text by its hash. */
export function clientKey(key: string): string | Promise<string> {
  if (key.length > longestKey) return digestOf(key);
  const url = `http://[${key.replace(/%[\w.-]+$/, "")}]`;
  if (!/^[\da-f]*:[\da-f:.]+(?:%[\w.-]+)?$/i.test(key) || !URL.canParse(url)) return key;
  // The URL parser writes every spelling of an address in one way, with hexadecimal groups alone.
  const halves = new URL(url).hostname.slice(1, -1).split("::");
  const [head = [], tail = []] = halves.map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  if (groups.slice(0, 6).join(":") !== "0:0:0:0:0:ffff") return `${groups.slice(0, 4).join(":")}::/64`;
  const numbers = groups.slice(6).map((group) => Number.parseInt(group, 16));
  return numbers.flatMap((number) => [number >> 8, number & 255]).join(".");
}

async function digestOf(key: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

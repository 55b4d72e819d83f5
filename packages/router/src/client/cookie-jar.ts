interface Cookie {
  readonly name: string;
  readonly value: string;
  readonly path: string;
  readonly expires: number;
}

/**
 * The cookies of one client. Each goes back only to the origin that set it, whatever its `Domain` says: sharing between
 * hosts is safe only with the list of public suffixes.
 */
export class CookieJar {
  readonly #byOrigin = new Map<string, Map<string, Cookie>>();

  /** Takes the `Set-Cookie` headers of a response from `url`. */
  store(url: URL, headers: Headers): void {
    for (const line of headers.getSetCookie()) {
      const cookie = readSetCookie(line, url);
      if (cookie === undefined) continue;
      const cookies = this.#byOrigin.get(url.origin) ?? new Map<string, Cookie>();
      this.#byOrigin.set(url.origin, cookies);
      const key = `${cookie.name};${cookie.path}`;
      if (cookie.expires > Date.now()) cookies.set(key, cookie);
      else cookies.delete(key);
    }
  }

  /** The `name=value` pairs for a request, the longest path first. */
  pairsFor({ origin, pathname }: URL): string[] {
    const covers = (path: string) => pathname === path || pathname.startsWith(path.endsWith("/") ? path : `${path}/`);
    return [...(this.#byOrigin.get(origin)?.values() ?? [])]
      .filter(({ path, expires }) => expires > Date.now() && covers(path))
      .sort((one, other) => other.path.length - one.path.length)
      .map(({ name, value }) => `${name}=${value}`);
  }
}

function readSetCookie(line: string, { protocol, hostname, pathname }: URL): Cookie | undefined {
  const [first = "", ...rest] = line.split(";");
  const [name, value] = splitPair(first);
  if (name === "" || !first.includes("=")) return undefined;
  const attributes = new Map(rest.map(splitPair).map(([key, text]) => [key.toLowerCase(), text]));
  // Browsers count loopback as secure too.
  const isSecure = protocol === "https:" || /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
  if (attributes.has("secure") && !isSecure) return undefined;
  const maxAge = attributes.get("max-age") ?? "";
  const expires = /^-?\d+$/.test(maxAge)
    ? Date.now() + Number(maxAge) * 1000
    : Date.parse(attributes.get("expires") ?? "");
  const path = attributes.get("path");
  return {
    name,
    value,
    path: path?.startsWith("/") ? path : pathname.slice(0, pathname.lastIndexOf("/")) || "/",
    expires: Number.isNaN(expires) ? Infinity : expires,
  };
}

function splitPair(text: string): [name: string, value: string] {
  const [name = "", ...value] = text.split("=");
  return [trimmed(name), trimmed(value.join("="))];
}

/** Not `trim()`: a header has one character for each byte, and 0xA0, which that takes for a space, ends "à" in UTF-8. */
function trimmed(text: string): string {
  return /[^ \t](?:.*[^ \t])?/s.exec(text)?.[0] ?? "";
}

import { checkOptionNames, checkWholeNumber } from "../../arguments/options.ts";
import { isToken } from "../../arguments/text.ts";
import { refusePromise, refusePromises } from "../../arguments/unawaited.ts";

/** A cookie's attributes. The defaults are `Path=/; HttpOnly; SameSite=Lax`. */
export interface CookieOptions {
  /** Seconds until it expires; 0 removes it. Without this or `expires`, it lasts until the browser closes. */
  readonly maxAge?: number;
  readonly expires?: Date;
  readonly domain?: string;
  readonly path?: string;
  /** Off by default, except where browsers require it: `__Host-`, `__Secure-`, `sameSite: "none"`, `partitioned`. */
  readonly secure?: boolean;
  readonly httpOnly?: boolean;
  readonly sameSite?: "strict" | "lax" | "none";
  readonly partitioned?: boolean;
}

const optionNames = ["maxAge", "expires", "domain", "path", "secure", "httpOnly", "sameSite", "partitioned"];
const sameSiteNames = new Map([
  ["strict", "Strict"],
  ["lax", "Lax"],
  ["none", "None"],
]);
const largestCookie = 4096;

/** Writes a `Set-Cookie` value. Throws on a cookie that a browser would drop without a word. */
export function serializeCookie(name: string, value: string, options: CookieOptions = {}): string {
  const owner = `The cookie ${JSON.stringify(name)}`;
  const refuse = (reason: string) => new TypeError(`${owner} ${reason}.`);
  refusePromise(owner, value);
  refusePromises(owner, [name, value, options]);
  if (!isToken(name)) throw refuse('needs another name: use letters, digits, "-" and "_"');
  if (typeof value !== "string" || !value.isWellFormed()) throw refuse("needs well-formed text as its value");
  checkOptionNames(owner, options, optionNames);

  const { maxAge, expires, domain, path = "/", httpOnly = true, partitioned = false } = options;
  const sameSite = sameSiteNames.get(String(options.sameSite ?? "lax").toLowerCase());
  if (sameSite === undefined) throw refuse('needs "strict", "lax" or "none" as its sameSite');
  const needsSecure = sameSite === "None" || partitioned || /^__(?:host|secure)-/i.test(name);
  const secure = options.secure ?? needsSecure;
  if (needsSecure && !secure) throw refuse("is one that browsers take only if it is secure: remove secure: false");
  if (/^__host-/i.test(name) && (domain !== undefined || path !== "/")) {
    throw refuse('cannot have a domain, or a path other than "/", because of its prefix');
  }

  let cookie = `${name}=${encodeURIComponent(value)}`;
  if (cookie.length - 1 > largestCookie) {
    throw refuse(`takes ${cookie.length - 1} bytes, and browsers keep ${largestCookie}: store an identifier instead`);
  }
  if (maxAge !== undefined) {
    checkWholeNumber(`${owner}'s maxAge, in seconds,`, maxAge, 0);
    cookie += `; Max-Age=${maxAge}`;
  }
  if (expires !== undefined) {
    if (!(expires instanceof Date) || Number.isNaN(expires.getTime())) throw refuse("needs a valid Date as expires");
    cookie += `; Expires=${expires.toUTCString()}`;
  }
  if (domain !== undefined) {
    if (!/^[\w.-]+$/.test(domain)) throw refuse('needs a domain such as "example.com", with no scheme or port');
    cookie += `; Domain=${domain}`;
  }
  if (!/^\/[!-:<-~]*$/.test(path)) throw refuse('needs an escaped path that starts with "/" and has no ";"');
  cookie += `; Path=${path}`;
  if (httpOnly) cookie += "; HttpOnly";
  if (secure) cookie += "; Secure";
  if (partitioned) cookie += "; Partitioned";
  return `${cookie}; SameSite=${sameSite}`;
}

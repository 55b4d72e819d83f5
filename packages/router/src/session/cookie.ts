import { checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import { type Context, type CookieOptions, type Reply, reply } from "../index.ts";
import type { Keys } from "./keys.ts";

/** A cookie's keys, lifetime and attributes. */
export interface SignedCookieOptions {
  /** Secrets of at least 32 random bytes, newest first. The first writes cookies, and all of them read. */
  readonly keys: Keys;
  /** Seconds for which a value is good, whatever the client does with the cookie. One day by default. */
  readonly maxAge?: number;
  /** As for `reply.cookie`, except that `secure` is on by default over HTTPS. */
  readonly cookie?: Omit<CookieOptions, "maxAge" | "expires">;
}

/** One day. */
export const defaultMaxAge = 24 * 60 * 60;

/** Throws unless `maxAge` is a lifetime that browsers keep to: they cut it at 400 days. */
export function checkMaxAge(owner: string, maxAge: number): void {
  checkWholeNumber(`${owner}'s maxAge, in seconds,`, maxAge, 1, 400 * defaultMaxAge);
}

/** Throws on a name, a lifetime or attributes that no reply could send. */
export function checkCookie(owner: string, name: string, { maxAge, cookie = {} }: SignedCookieOptions): void {
  if (maxAge !== undefined) checkMaxAge(owner, maxAge);
  checkOptionNames(`${owner}'s cookie`, cookie, ["domain", "path", "secure", "httpOnly", "sameSite", "partitioned"]);
  reply.noContent().cookie(name, "", cookie);
}

/** Sets a cookie that is one client's own. A shared cache that kept the reply would hand the cookie to others. */
export function setCookie(ctx: Context<object>, answer: Reply, name: string, value: string, options: CookieOptions) {
  const secure = options.secure ?? (ctx.scheme === "https" || undefined);
  answer.cookie(name, value, { ...options, secure });
  const directives = answer.header("cache-control")?.match(/(?:[^\s,"]|"[^"]*")+/g) ?? [];
  const kept = directives.filter((directive) => !/^(?:public|private|s-maxage)\b/i.test(directive));
  return answer.header("cache-control", ["private", ...kept].join(", "));
}

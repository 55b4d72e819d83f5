import { checkOptionNames } from "../arguments/options.ts";
import { refusePromise } from "../arguments/unawaited.ts";
import type { Context, Reply } from "../index.ts";
import { checkCookie, defaultMaxAge, type SignedCookieOptions, setCookie } from "./cookie.ts";
import { nowInSeconds, tokens } from "./tokens.ts";

/** A cookie whose text a client can read, but cannot change or keep past its time. */
export interface SignedCookie {
  /** The text, or `undefined` if the cookie is missing, altered or expired. */
  get(ctx: Context<object>): Promise<string | undefined>;
  /** Gives a copy of `reply` that sets the cookie. */
  set(ctx: Context<object>, reply: Reply, value: string): Promise<Reply>;
  /** Gives a copy of `reply` that removes the cookie. */
  clear(ctx: Context<object>, reply: Reply): Reply;
}

/**
 * Declares a signed cookie. For a value that is secret, or is more than text, use `session`.
 *
 * @example
 * const referrer = signedCookie("referrer", { keys: [process.env.COOKIE_KEY] });
 * router.get("/r/{code}", (ctx) => referrer.set(ctx, reply.redirect("/"), ctx.params.code));
 */
export function signedCookie(name: string, options: SignedCookieOptions): SignedCookie {
  checkOptionNames("signedCookie", options, ["keys", "maxAge", "cookie"]);
  checkCookie("signedCookie", name, options);
  const { keys, maxAge = defaultMaxAge, cookie } = options;
  const signed = tokens("signedCookie", keys, "sign", name);
  return {
    get: async (ctx) => (await signed.read(ctx.cookie(name)))?.claims.data as string | undefined,
    set(ctx, answer, value) {
      refusePromise(`The cookie "${name}"`, value);
      if (typeof value !== "string") throw new TypeError(`The cookie "${name}" takes text. For more, use session.`);
      // The reply may be a constant that other requests share.
      const copy = answer.clone();
      const token = signed.write({ data: value, exp: nowInSeconds() + maxAge });
      return token.then((text) => setCookie(ctx, copy, name, text, { ...cookie, maxAge }));
    },
    clear: (ctx, answer) => setCookie(ctx, answer.clone(), name, "", { ...cookie, maxAge: 0 }),
  };
}

import { createHash, createHmac } from "node:crypto";
import { type Middleware, reply } from "@silverback/router";
import { type Sessions, session } from "@silverback/router/session";
import { dto, field } from "@silverback/schema";
import { matchesSecret } from "./token.ts";

const name = "tasks_session";
const SignedIn = dto({ since: field.datetime() });

export type PageSessions = Sessions<typeof SignedIn>;

/** The key comes from the token, so a new token ends every session. The cookie is of no use against the API. */
export function pageSessions(token: string): PageSessions {
  const key = createHash("sha256").update(token).digest();
  return session(SignedIn, { name, keys: [key], maxAge: 12 * 60 * 60 });
}

/** Sends a browser that is not signed in to the sign-in page. */
export function requireSession(sessions: PageSessions, token: string): Middleware {
  return (ctx, next) => {
    const isSignedIn = sessions.of(ctx).value !== undefined || isSignedExpiry(ctx.cookie(name) ?? "", token);
    return isSignedIn ? next() : reply.redirect("/sign-in");
  };
}

/** The cookie's first format, which a browser may still hold: an expiry, signed with the token. */
function isSignedExpiry(cookie: string, token: string): boolean {
  const expiry = Number.parseInt(cookie, 10);
  const signature = createHmac("sha256", token).update(`session until ${expiry}`).digest("base64url");
  return expiry > Date.now() && matchesSecret(cookie, `${expiry}.${signature}`);
}

import { createHash } from "node:crypto";
import { type Middleware, reply } from "@silverback/router";
import { type Sessions, session } from "@silverback/router/session";
import { dto, field } from "@silverback/schema";

const SignedIn = dto({ since: field.datetime() });

export type PageSessions = Sessions<typeof SignedIn>;

/** The key comes from the token, so a new token ends every session. The cookie is of no use against the API. */
export function pageSessions(token: string): PageSessions {
  const key = createHash("sha256").update(token).digest();
  return session(SignedIn, { name: "tasks_session", keys: [key], maxAge: 12 * 60 * 60 });
}

/** Sends a browser that is not signed in to the sign-in page. */
export function requireSession(sessions: PageSessions): Middleware {
  return (ctx, next) => (sessions.of(ctx).value === undefined ? reply.redirect("/sign-in") : next());
}

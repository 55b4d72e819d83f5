import { createHmac } from "node:crypto";
import { type Middleware, type Reply, reply } from "@silverback/router";
import { matchesSecret } from "./token.ts";

const cookieName = "tasks_session";
const lifetimeSeconds = 12 * 60 * 60;

/** The cookie is an expiry signed with the token: nothing is stored, and it is of no use against the API. */
function signed(expiry: number, token: string): string {
  return `${expiry}.${createHmac("sha256", token).update(`session until ${expiry}`).digest("base64url")}`;
}

/** Signs the browser in. `secure` keeps the cookie to HTTPS. */
export function startSession(answer: Reply, token: string, secure: boolean): Reply {
  const expiry = Date.now() + lifetimeSeconds * 1000;
  return answer.cookie(cookieName, signed(expiry, token), { maxAge: lifetimeSeconds, secure });
}

/** Signs the browser out. */
export function endSession(answer: Reply): Reply {
  return answer.cookie(cookieName, "", { maxAge: 0 });
}

/** Sends a browser that is not signed in to the sign-in page. */
export function requireSession(token: string): Middleware {
  return (ctx, next) => {
    const cookie = ctx.cookie(cookieName) ?? "";
    const expiry = Number.parseInt(cookie, 10);
    return expiry > Date.now() && matchesSecret(cookie, signed(expiry, token)) ? next() : reply.redirect("/sign-in");
  };
}

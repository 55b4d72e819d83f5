import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { type Middleware, Problem } from "@silverback/router";
import { documented } from "@silverback/router/middleware";

/** A new token of 192 random bits. */
export function generateToken(): string {
  return randomBytes(24).toString("base64url");
}

/** Compares in constant time. Digests have one length, so the secret's own does not show either. */
export function matchesSecret(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/**
 * Answers 401 unless the request has `Authorization: Bearer <token>`. The ready-made `bearer` would do for a new API;
 * this one promises its clients a challenge without a realm, and guards OPTIONS too.
 */
export function requireToken(token: string): Middleware {
  const guard: Middleware = (ctx, next) => {
    const given = /^Bearer +(\S+)$/i.exec(ctx.header("authorization") ?? "")?.[1];
    if (given === undefined) throw refusal('Send the token in the header "Authorization: Bearer <token>".', "Bearer");
    if (!matchesSecret(given, token)) throw refusal("The token is not this service's.", 'Bearer error="invalid_token"');
    return next();
  };
  return documented(guard, {
    securitySchemes: { token: { type: "http", scheme: "bearer" } },
    security: [{ token: [] }],
    returns: { 401: { description: "The token is missing or wrong." } },
  });
}

function refusal(detail: string, challenge: string): Problem {
  return new Problem(401, { detail, headers: { "www-authenticate": challenge } });
}

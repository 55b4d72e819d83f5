import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { Middleware } from "@silverback/router";
import { bearer } from "@silverback/router/middleware";

/** A new token of 192 random bits. */
export function generateToken(): string {
  return randomBytes(24).toString("base64url");
}

/** Compares in constant time. Digests have one length, so the secret's own does not show either. */
export function matchesSecret(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/** Answers 401 unless the request has `Authorization: Bearer <token>`. */
export function requireToken(token: string): Middleware {
  return bearer({ name: "token", realm: "tasks", verify: (given) => matchesSecret(given, token) });
}

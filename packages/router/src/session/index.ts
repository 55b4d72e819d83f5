export type { SignedCookieOptions } from "./cookie.ts";
export { type SessionOptions, type Sessions, session } from "./session.ts";
export { type SignedCookie, signedCookie } from "./signed-cookie.ts";
export type { Session, SessionLifetime } from "./state.ts";

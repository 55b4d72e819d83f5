import { base64url, EncryptJWT, errors, type JWTPayload, jwtDecrypt, jwtVerify, SignJWT } from "jose";
import { type DerivedKey, type Keys, keyring } from "./keys.ts";

/** Every token starts with its format's version. Browsers hold tokens across releases, so a change needs a new one. */
const version = "1.";

const demands = {
  requiredClaims: ["exp"],
  algorithms: ["HS256"],
  keyManagementAlgorithms: ["dir"],
  contentEncryptionAlgorithms: ["A256GCM"],
};

/** What a token holds. `exp` is in seconds since 1970. */
export type Claims = JWTPayload & { readonly exp: number };

/** Turns claims into the text of a cookie, and back. */
export interface Tokens {
  write(claims: Claims): Promise<string>;
  /** Gives `undefined` for a token that is missing, altered, expired, or from another key, cookie or version. */
  read(token: string | undefined): Promise<{ claims: Claims; hasOldKey: boolean } | undefined>;
}

/** Tokens that are encrypted JWTs (`seal`), or signed ones that anyone can read (`sign`). */
export function tokens(owner: string, keys: Keys, use: "seal" | "sign", name: string): Tokens {
  const derived = keyring(owner, keys, use, name);
  return {
    async write(claims) {
      const [key] = (await derived()) as [DerivedKey];
      const jwt =
        use === "seal"
          ? new EncryptJWT(claims).setProtectedHeader({ alg: "dir", enc: "A256GCM" }).encrypt(key)
          : new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(key);
      return version + (await jwt);
    },
    async read(token) {
      if (!token?.startsWith(version)) return undefined;
      const jwt = token.slice(version.length);
      if (!isCanonical(jwt)) return undefined;
      const checks = { ...demands, currentDate: new Date(nowInSeconds() * 1000) };
      for (const [index, key] of (await derived()).entries()) {
        try {
          const { payload } = await (use === "seal" ? jwtDecrypt(jwt, key, checks) : jwtVerify(jwt, key, checks));
          return { claims: payload as Claims, hasOldKey: index > 0 };
        } catch (error) {
          if (!(error instanceof errors.JOSEError)) throw error;
        }
      }
      return undefined;
    },
  };
}

/** Base64 ignores spaces and the spare bits of a last character, so an altered token could otherwise still open. */
function isCanonical(jwt: string): boolean {
  try {
    return jwt.split(".").every((part) => base64url.encode(base64url.decode(part)) === part);
  } catch {
    return false;
  }
}

/** The time, as tokens count it. */
export function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

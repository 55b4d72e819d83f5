/** Secrets of at least 32 random bytes. The first writes cookies, and all of them read. `undefined` throws. */
export type Keys = readonly (string | Uint8Array | undefined)[];

/** A `CryptoKey`, which Node 20's types do not have as a global. */
export type DerivedKey = Awaited<ReturnType<typeof crypto.subtle.deriveKey>>;

const leastBytes = 32;
/** Random text of that length has more different characters, even in hexadecimal. "aaaa…" and "secretsecret…" do not. */
const leastVariety = 8;

const algorithms = {
  seal: [{ name: "AES-GCM", length: 256 }, ["encrypt", "decrypt"]],
  sign: [{ name: "HMAC", hash: "SHA-256", length: 256 }, ["sign", "verify"]],
} as const;

/**
 * Checks the secrets now, and gives a way to get their keys. Each is derived for one use and one cookie name, so that
 * a value cannot be moved to another cookie.
 */
export function keyring(owner: string, keys: Keys, use: "seal" | "sign", name: string): () => Promise<DerivedKey[]> {
  const mend = "Make one with: openssl rand -base64 32";
  if (!Array.isArray(keys) || keys.length === 0) {
    throw new TypeError(`${owner} needs a list of keys, newest first, as in keys: [process.env.COOKIE_KEY]. ${mend}`);
  }
  const encoder = new TextEncoder();
  const secrets = (keys as Keys).map((key, index) => {
    const bytes = typeof key === "string" ? encoder.encode(key) : key instanceof Uint8Array && new Uint8Array(key);
    const refuse = (reason: string) => new TypeError(`${owner}'s keys[${index}] ${reason}. ${mend}`);
    if (!bytes) throw refuse(key === undefined ? "is undefined, as an unset variable is" : "is neither text nor bytes");
    if (bytes.length < leastBytes) throw refuse(`is too weak: it has ${bytes.length} bytes, and needs ${leastBytes}`);
    if (new Set(bytes).size < leastVariety) throw refuse("is too weak: it repeats a few characters");
    return bytes;
  });

  const [algorithm, usages] = algorithms[use];
  const info = encoder.encode(`silverback ${use} 1 ${name}`);
  const hkdf = { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info };
  const derive = async (secret: Uint8Array<ArrayBuffer>) => {
    const material = await crypto.subtle.importKey("raw", secret, "HKDF", false, ["deriveKey"]);
    return crypto.subtle.deriveKey(hkdf, material, algorithm, false, [...usages]);
  };
  // The keys are kept and not their promise, which workerd would tie to the request that made it.
  let derived: DerivedKey[] | undefined;
  return async () => {
    derived ??= await Promise.all(secrets.map(derive));
    return derived;
  };
}

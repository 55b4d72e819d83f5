import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

interface Hashed {
  readonly salt: Buffer;
  readonly hash: Buffer;
}

/** 32 MiB for each hash. */
const cost = { N: 2 ** 15, r: 8, p: 3, maxmem: 64 * 1024 * 1024 };
const hashLength = 32;

function hashOf(password: string, salt: Buffer): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they spell an accented letter.
    scrypt(password.normalize("NFKC"), salt, hashLength, cost, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}

/** Users, with a salted hash in place of each password. */
export class Accounts {
  readonly #byName = new Map<string, Hashed>();
  readonly #nobody: Hashed = { salt: randomBytes(16), hash: randomBytes(hashLength) };

  async add(username: string, password: string): Promise<void> {
    const salt = randomBytes(16);
    this.#byName.set(username, { salt, hash: await hashOf(password, salt) });
  }

  /** Takes as long for an unknown name as for a wrong password, so that the time does not tell who has an account. */
  async verify(username: string, password: string): Promise<boolean> {
    const { salt, hash } = this.#byName.get(username) ?? this.#nobody;
    return timingSafeEqual(await hashOf(password, salt), hash);
  }
}

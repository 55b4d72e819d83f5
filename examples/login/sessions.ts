import { createHash, randomBytes } from "node:crypto";
import type { Profile } from "./credentials.ts";

/** A leaked table of digests opens no session. */
const digestOf = (id: string): string => createHash("sha256").update(id).digest("base64");

/** Who is signed in. The cookie holds only a random id, so closing a session here ends it for every copy. */
export class Sessions {
  readonly #open = new Map<string, { readonly profile: Profile; readonly ends: number }>();

  /** Gives the id of a new session that lasts for `seconds`. */
  open(username: string, seconds: number): string {
    const now = Date.now();
    for (const [digest, { ends }] of this.#open) if (ends <= now) this.#open.delete(digest);
    const id = randomBytes(32).toString("base64url");
    this.#open.set(digestOf(id), { profile: { username, signedInAt: new Date(now) }, ends: now + seconds * 1000 });
    return id;
  }

  find(id = ""): Profile | undefined {
    const session = this.#open.get(digestOf(id));
    return session !== undefined && session.ends > Date.now() ? session.profile : undefined;
  }

  close(id = ""): void {
    this.#open.delete(digestOf(id));
  }
}

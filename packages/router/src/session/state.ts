import { type Dto, type Infer, type InferInput, parse, serialize } from "@silverback/schema";
import { ValidationError } from "@silverback/validate";
import { checkOptionNames } from "../arguments/options.ts";
import { refusePromise, refusePromises } from "../arguments/unawaited.ts";
import { checkMaxAge } from "./cookie.ts";
import { type Claims, nowInSeconds } from "./tokens.ts";

/** How long a session lasts. */
export interface SessionLifetime {
  /** Seconds from `set` for which it is good, whatever the client does with the cookie. One day by default. */
  readonly maxAge?: number;
  /** With `false`, the browser also drops the cookie when it closes. */
  readonly persistent?: boolean;
}

/** One request's session. What changes in it is sent with the reply. */
export interface Session<Data extends Dto> {
  /** `undefined` if the session is empty. A change inside it is saved, and does not lengthen the session's life. */
  readonly value: Infer<Data> | undefined;
  /** Replaces the value, and starts its lifetime afresh. Throws if the DTO refuses it. */
  set(value: InferInput<Data>, lifetime?: SessionLifetime): void;
  /** Drops the value and the flash messages. */
  clear(): void;
  /** Keeps a message until a request takes it, as for the page after a redirect. `kind` is `info` by default. */
  flash(message: string, kind?: string): void;
  /** Gives the flash messages of one kind, `info` by default, and removes them. */
  takeFlashes(kind?: string): string[];
}

type Flash = readonly [kind: string, message: string];

/** A session as it is sealed. This is stored data: see the version in tokens.ts. */
export type Stored = Claims & { data?: unknown; flash?: readonly Flash[]; transient?: true };

/** The one implementation of `Session`. */
export class SessionState<Data extends Dto> implements Session<Data> {
  readonly #dto: Data;
  readonly #usual: Required<SessionLifetime>;
  #value: Infer<Data> | undefined;
  #flashes: readonly Flash[] = [];
  #life: Pick<Stored, "exp" | "transient"> | undefined;
  /** What the client has, to tell a change by. */
  #sent: string | undefined;
  #cleared = false;
  #closed = false;

  constructor(dto: Data, usual: Required<SessionLifetime>, stored: Stored | undefined) {
    this.#dto = dto;
    this.#usual = usual;
    if (stored === undefined) return;
    try {
      if (stored.data !== undefined) this.#value = parse(dto, stored.data) as Infer<Data>;
    } catch (error) {
      // It was written for an older shape of the DTO.
      if (error instanceof ValidationError) return;
      throw error;
    }
    this.#flashes = stored.flash ?? [];
    this.#life = { exp: stored.exp, transient: stored.transient };
    this.#sent = JSON.stringify(this.#stored());
  }

  get value(): Infer<Data> | undefined {
    return this.#value;
  }

  set(value: InferInput<Data>, lifetime: SessionLifetime = {}): void {
    this.#checkOpen();
    refusePromises("session.set", value);
    checkOptionNames("session.set", lifetime, ["maxAge", "persistent"]);
    const life = this.#lifeFrom(lifetime);
    this.#value = this.#readBack(value);
    this.#life = life;
  }

  clear(): void {
    this.#checkOpen();
    this.#value = undefined;
    this.#flashes = [];
    this.#life = undefined;
    this.#cleared = true;
  }

  flash(message: string, kind = "info"): void {
    this.#checkOpen();
    refusePromise("session.flash", message);
    if (typeof message !== "string" || typeof kind !== "string") {
      throw new TypeError('session.flash takes text, as in flash("Saved.") or flash("Not saved.", "error").');
    }
    this.#flashes = [...this.#flashes, [kind, message]];
    if (this.#value === undefined) this.#life = this.#lifeFrom({});
  }

  takeFlashes(kind = "info"): string[] {
    this.#checkOpen();
    const taken = this.#flashes.filter(([its]) => its === kind);
    this.#flashes = this.#flashes.filter(([its]) => its !== kind);
    return taken.map(([, message]) => message);
  }

  /** Refuses further changes, and gives what the session now holds: `undefined` if nothing. */
  close(): { readonly stored: Stored | undefined; readonly changed: boolean; readonly cleared: boolean } {
    this.#closed = true;
    const stored = this.#stored();
    const changed = JSON.stringify(stored) !== this.#sent;
    if (changed && this.#value !== undefined) this.#readBack(this.#value as InferInput<Data>);
    return { stored, changed, cleared: this.#cleared };
  }

  #stored(): Stored | undefined {
    const value = this.#value as InferInput<Data> | undefined;
    if (this.#life === undefined || (value === undefined && this.#flashes.length === 0)) return undefined;
    const flash = this.#flashes.length > 0 ? this.#flashes : undefined;
    return { data: value && fitting(() => serialize(this.#dto, value)), flash, ...this.#life };
  }

  /** The value as the next request will see it. */
  #readBack(value: InferInput<Data>): Infer<Data> {
    return fitting(() => parse(this.#dto, JSON.parse(JSON.stringify(serialize(this.#dto, value)))) as Infer<Data>);
  }

  #lifeFrom({ maxAge = this.#usual.maxAge, persistent = this.#usual.persistent }: SessionLifetime) {
    checkMaxAge("session.set", maxAge);
    return { exp: nowInSeconds() + maxAge, transient: persistent ? undefined : (true as const) };
  }

  #checkOpen(): void {
    if (this.#closed) throw new Error("The session's cookie has gone out. Change the session before replying.");
  }
}

/** A `ValidationError` would be answered with a 400, and this is not the client's mistake. */
function fitting<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new TypeError(`The session's value does not fit its DTO: ${(cause as Error).message}`, { cause });
  }
}

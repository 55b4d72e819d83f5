import { readHeader } from "./headers.ts";

/**
 * A reply's headers at one moment, read as a web `Headers` is. They never change, so replies can share them:
 * `reply.header(name, value)` gives the reply new ones.
 */
export class ReplyHeaders implements Iterable<[name: string, value: string]> {
  /** Names and values in turn, as in Node's `rawHeaders`. Names are in lower case. */
  readonly raw: readonly string[];

  constructor(raw: readonly string[]) {
    this.raw = raw;
  }

  /** A header, by its name in any letter case. Repeats are joined by commas. */
  get(name: string): string | null {
    return readHeader(this.raw, name.toLowerCase()) ?? null;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  /** Each `Set-Cookie` by itself, since a comma cannot separate them. */
  getSetCookie(): string[] {
    return this.raw.filter((_, index) => index % 2 === 1 && this.raw[index - 1] === "set-cookie");
  }

  /** Each name with its value. Only `set-cookie` may come more than once. */
  *entries(): IterableIterator<[name: string, value: string]> {
    for (const name of new Set(this.raw.filter((_, index) => index % 2 === 0))) {
      for (const value of name === "set-cookie" ? this.getSetCookie() : [this.get(name) as string]) yield [name, value];
    }
  }

  [Symbol.iterator](): IterableIterator<[name: string, value: string]> {
    return this.entries();
  }
}

import { CLOSE, DOT, OPEN } from "../forms/form.ts";
import type { Definition, Spec } from "../types/spec.ts";

/** One field of an object. */
export interface Member {
  readonly position: number;
  /** The property that holds its value. */
  readonly key: string;
  /** What clients call it. */
  readonly name: string;
  readonly spec: Spec;
}

const BUCKETS = 32;

/** An object's fields, and the ways to find one from what a client sent. */
export class Members {
  readonly list: readonly Member[];
  readonly byName: ReadonlyMap<string, Member>;
  readonly byLowerCase: ReadonlyMap<string, Member>;
  /** Whether any of them has a `from`. */
  readonly namesSources: boolean;
  /** By first character, longest name first, since a name may itself hold a dot. */
  readonly #buckets: Member[][] = Array.from({ length: BUCKETS }, () => []);
  readonly #longestFirst: readonly Member[];

  constructor(shape: Readonly<Record<string, Definition>>) {
    this.list = Object.entries(shape).map(([key, { spec }], position) => {
      return { position, key, name: spec.modifiers.name ?? key, spec };
    });
    this.byName = new Map(this.list.map((member) => [member.name, member]));
    this.byLowerCase = new Map(this.list.map((member) => [member.name.toLowerCase(), member]));
    this.namesSources = this.list.some(({ spec }) => spec.modifiers.source !== undefined);
    this.#longestFirst = this.list.toSorted((one, other) => other.name.length - one.name.length);
    for (const member of this.#longestFirst) this.#buckets[member.name.charCodeAt(0) % BUCKETS]?.push(member);
  }

  /** The member whose name is the segment at `start`. Compared in place: cutting and hashing keys was the main cost. */
  at(text: string, start: number, end: number, bracketed: boolean): Member | undefined {
    if (start >= end) return undefined;
    const bucket = this.#buckets[text.charCodeAt(start) & (BUCKETS - 1)] as Member[];
    for (let candidate = 0; candidate < bucket.length; candidate++) {
      const member = bucket[candidate] as Member;
      const { name } = member;
      if (!endsSegment(text, start + name.length, end, bracketed)) continue;
      let same = 0;
      while (same < name.length && name.charCodeAt(same) === text.charCodeAt(start + same)) same++;
      if (same === name.length) return member;
    }
    return undefined;
  }

  /** Like `at`, in any letter case. */
  inOtherCaseAt(text: string, start: number, end: number, bracketed: boolean): Member | undefined {
    return this.#longestFirst.find(({ name }) => {
      const stop = start + name.length;
      return endsSegment(text, stop, end, bracketed) && text.slice(start, stop).toLowerCase() === name.toLowerCase();
    });
  }
}

function endsSegment(text: string, at: number, end: number, bracketed: boolean): boolean {
  if (at >= end) return at === end && !bracketed;
  const code = text.charCodeAt(at);
  return bracketed ? code === CLOSE : code === DOT || code === OPEN;
}

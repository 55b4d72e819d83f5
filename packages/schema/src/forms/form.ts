import type { Kind } from "@silverback/validate/internal";
import { LimitError, type ReadLimits } from "../run/limits.ts";
import { NOT_TEXT, type Refusal } from "../scalars/numbers.ts";

/**
 * Files a pair whose key is `text` from `at` to `end`, or returns false to leave it to the types. `escaped` says that the
 * key is still percent-encoded.
 */
export type Shortcut = (
  text: string,
  at: number,
  end: number,
  slot: Slot[],
  value: Held,
  form: Form,
  escaped: boolean,
) => boolean;

/** A value in a form. */
export type Sent = string | File;

/** A value in a form, or why what was sent is none. */
export type Held = Sent | Refusal;

/** A pair that waits to be filed. */
export type Pair = readonly [key: string, value: Held, bare: boolean];

/** Where the text sent for one field waits to be converted. Each type has its own form of it. */
export type Slot = unknown;

/** What a form fills: a DTO. */
export interface FormTarget {
  readonly shortcut?: Shortcut | undefined;
  createSlot(): Slot[];
  /** Files the present pair under the field whose name begins at `start` in its key. */
  place(slot: Slot[], start: number, form: Form): void;
}

export const DOT = 46;
export const OPEN = 91;
export const CLOSE = 93;

/**
 * Sorts a form's pairs into a DTO's slots, with no tree between. Types read the present pair from it.
 * A key is a range of a longer text, so that plain keys are never cut out of the body.
 */
export class Form {
  readonly limits: ReadLimits;
  text = "";
  start = 0;
  end = 0;
  value: Held = "";
  /** True if the key came without `=`. */
  bare = false;
  /** Set by a type that has no place for the key, and cleared by the nearest object, which notes it as unknown. */
  stray = false;
  /** True in the second round, which takes the keys that match only in another letter case. */
  late = false;
  /** Present when the form is only asked what a key leads to. The types at which the key ends add their kinds. */
  reached: Set<Kind | "anything"> | undefined = undefined;
  /** While it is asked: whether the key adds to a list each time that it comes. */
  appends = false;
  readonly #target: FormTarget;
  readonly #slot: Slot[];
  readonly #shortcut: Shortcut | undefined;
  /** The form whose pairs this one files again, if it does. */
  readonly whole: Form | undefined;
  #count = 0;
  #deferred: Pair[] | undefined;
  #filledLate: Map<object, Set<unknown>> | undefined;
  #visited: Map<object, Set<number>> | undefined;

  constructor(target: FormTarget, limits: ReadLimits, whole?: Form) {
    this.limits = limits;
    this.whole = whole;
    this.#target = target;
    this.#shortcut = target.shortcut;
    this.#slot = target.createSlot();
  }

  add(key: string, value: Sent): void {
    this.put(key, 0, key.length, normalize(value));
  }

  /** Like `add`, for a value whose bytes are not text. That is an issue only if a field reads it. */
  unreadable(key: string): void {
    this.put(key, 0, key.length, NOT_TEXT);
  }

  /** Like `add`, for a key inside `text` and a value whose line ends are already LF. */
  put(text: string, start: number, end: number, value: Held, bare = false): void {
    const { limits } = this;
    if (++this.#count > limits.keys) throw new LimitError("keys", limits);
    if (end - start >= limits.depth && levels(text, start, end) > limits.depth) throw new LimitError("depth", limits);
    if (this.late || bare || !this.#shortcut?.(text, start, end, this.#slot, value, this, false)) {
      this.#place(text, start, end, value, bare);
    }
  }

  /** Like `put`, for a key that is still percent-encoded. Gives false if the key must be decoded first. */
  putEscaped(text: string, start: number, end: number, value: string): boolean {
    const { keys, depth } = this.limits;
    // Each level takes two characters or more.
    const fits = this.#count < keys && end - start <= 2 * depth;
    if (!fits || !this.#shortcut?.(text, start, end, this.#slot, value, this, true)) return false;
    this.#count++;
    return true;
  }

  #place(text: string, start: number, end: number, value: Held, bare: boolean): void {
    this.text = text;
    this.start = start;
    this.end = end;
    this.value = value;
    this.bare = bare;
    this.stray = false;
    this.#target.place(this.#slot, start, this);
  }

  /** Counts one more item of the present value, as if it had come under a key of its own. */
  countItem(): void {
    if (this.whole !== undefined) this.whole.countItem();
    else if (++this.#count > this.limits.keys) throw new LimitError("keys", this.limits);
  }

  /** The present pair, with its key from `at`. */
  pairFrom(at: number): Pair {
    return [this.text.slice(at, this.end), this.value, this.bare];
  }

  /** Files pairs that had to wait, in a slot of their own. */
  refile(pairs: readonly Pair[], collect: (slot: Slot, form: Form) => Slot): Slot {
    const place = (slot: Slot[], _: number, form: Form): void => {
      slot[0] = collect(slot[0], form);
    };
    const form = new Form({ createSlot: () => [undefined], place }, this.limits, this);
    for (const [key, value, bare] of pairs) form.#place(key, 0, key.length, value, bare);
    return form.finish()[0];
  }

  /** Holds the present pair back until every exact key has had its turn. */
  defer(): void {
    this.#deferred ??= [];
    this.#deferred.push(this.pairFrom(this.start));
  }

  /** In the second round: whether an exact key has already filled the entry `key` of `holder`. */
  isTaken(holder: object, key: unknown, current: Slot): boolean {
    this.#filledLate ??= new Map();
    const keys = this.#filledLate.get(holder) ?? new Set();
    if (current === undefined) this.#filledLate.set(holder, keys.add(key));
    return !keys.has(key);
  }

  /** While the form is asked what a key leads to: whether `type` has yet to be asked about the key from `at`. */
  isFirstVisit(type: object, at: number): boolean {
    this.#visited ??= new Map();
    const places = this.#visited.get(type) ?? new Set();
    if (places.has(at)) return false;
    this.#visited.set(type, places.add(at));
    return true;
  }

  /** Whether the pair, from `at`, is `.=`: the way to send a list, map or object that is there but empty. */
  isEmptyMark(at: number): boolean {
    return at + 1 === this.end && this.text.charCodeAt(at) === DOT && this.value === "";
  }

  /** The rest of the key from `at`, as a key of its own. */
  rest(at: number): string {
    return this.text.slice(at < this.end && this.text.charCodeAt(at) === DOT ? at + 1 : at, this.end);
  }

  /** The filled slots. */
  finish(): Slot[] {
    if (this.#deferred !== undefined && !this.late) {
      this.late = true;
      for (const [key, value, bare] of this.#deferred) this.#place(key, 0, key.length, value, bare);
    }
    return this.#slot;
  }
}

/** The kinds of field that a key may end at: none if it is unknown, and several inside a list or a union. */
export function kindsAt(target: FormTarget, key: string, limits: ReadLimits): ReadonlySet<Kind | "anything"> {
  const form = new Form(target, { ...limits, keys: Infinity });
  form.reached = new Set();
  form.late = true;
  form.add(key, "");
  return form.reached;
}

/** Browsers count a line end as one character and send it as two; a file input left empty sends a nameless file. */
export function normalize(value: Sent): Sent {
  if (typeof value !== "string") return !value.name && value.size === 0 ? "" : value;
  return value.includes("\r") ? value.replaceAll("\r\n", "\n") : value;
}

function levels(text: string, start: number, end: number): number {
  let count = 1;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT || code === OPEN) count++;
  }
  return count;
}

/** The parts of a key: `a[0].b` has three. */
export function segments(key: string): string[] {
  const parts: string[] = [];
  for (let at = 0; at < key.length; ) {
    const close = key.charCodeAt(at) === OPEN ? key.indexOf("]", at) : -1;
    if (close !== -1) {
      parts.push(key.slice(at + 1, close));
      at = close + 1;
      continue;
    }
    const start = key.charCodeAt(at) === DOT ? at + 1 : at;
    at = segmentEnd(key, at + 1, key.length);
    parts.push(key.slice(start, at));
  }
  return parts;
}

/** Where a dotted segment that includes `at` ends. */
export function segmentEnd(text: string, at: number, end: number): number {
  let stop = at;
  while (stop < end && text.charCodeAt(stop) !== DOT && text.charCodeAt(stop) !== OPEN) stop++;
  return stop;
}

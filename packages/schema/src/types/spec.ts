import type { PreparedRule } from "@silverback/validate/internal";
import type { Slot } from "../forms/form.ts";
import { LimitError } from "../run/limits.ts";
import type { Run } from "../run/run.ts";
import { Refusal } from "../scalars/numbers.ts";
import type { Pairs, Presence, TextOptions, Type } from "./type.ts";

/** The part of a request that a field is read from. */
export type Source = "path" | "query" | "header" | "cookie" | "body";

export interface Modifiers extends TextOptions {
  readonly rules: readonly PreparedRule[];
  readonly optional: boolean;
  readonly fallback: (() => unknown) | undefined;
  /** The default, if it is the same every time and so worth documenting. */
  readonly constant: unknown;
  readonly name: string | undefined;
  readonly source: Source | undefined;
  readonly description: string | undefined;
  /** Made optional by `partial()`: absence means "unchanged", and no rule objects to it. */
  readonly partial: boolean;
  /** Made by `partial({ deep: true })`: the objects in it may lack fields. */
  readonly deep?: boolean;
}

export const unmodified: Modifiers = {
  rules: [],
  optional: false,
  nullable: false,
  fallback: undefined,
  constant: undefined,
  name: undefined,
  source: undefined,
  description: undefined,
  partial: false,
  trim: false,
  keepBlank: false,
  separator: undefined,
};

const REQUIRED = { rule: "required" };

/** A list that is a little too long still has all of its issues listed. */
const EXCESS_READ = 100;

/** A type with its modifiers: what a field does about absence, null and rules, whatever its type. */
export class Spec {
  readonly type: Type;
  readonly modifiers: Modifiers;
  /** The rules that need nothing but the value. */
  readonly ownRules: readonly PreparedRule[];
  /** The rules that wait for the field's siblings. */
  readonly siblingRules: readonly PreparedRule[];
  /** True if it was reached through `lazy`, and so may contain itself. */
  readonly recursive: boolean;
  /** What its absence counts against `limits.work`. */
  readonly #cost: number;
  /** The most members that its rules allow a list or a map. */
  readonly #most: number;

  constructor(type: Type, modifiers: Modifiers, recursive = false) {
    this.type = type;
    this.modifiers = modifiers;
    this.ownRules = modifiers.rules.filter((rule) => rule.reads.length === 0);
    this.siblingRules = modifiers.rules.filter((rule) => rule.reads.length > 0);
    this.recursive = recursive;
    const { fallback, constant } = modifiers;
    this.#cost = fallback === undefined ? 1 : constant === undefined ? 15 : costOf(constant, 4);
    this.#most = Math.min(...this.ownRules.map(mostMembers));
  }

  get required(): boolean {
    return !this.modifiers.optional && this.modifiers.fallback === undefined;
  }

  get takesNull(): boolean {
    return this.modifiers.nullable || this.type.holdsNull === true;
  }

  /** Reads typed data. */
  parse(input: unknown, run: Run): unknown {
    if (input === undefined) return this.#absent(run);
    if (input === null && this.modifiers.nullable) return this.#nothing(null, run);
    if (input === null && run.nullIsAbsent && !this.takesNull) return this.#absent(run);
    const mark = run.count;
    if (this.#most !== Infinity && this.#isTooLong(input, run)) return undefined;
    if (this.recursive && ++run.depth > run.limits.depth) throw new LimitError("depth", run.limits);
    const value = this.type.parse(input, run, this.modifiers);
    if (this.recursive) run.depth--;
    if (input === null && run.count !== mark) run.reword(mark, "null");
    return value === null && run.count === mark ? this.#nothing(null, run) : this.#checked(value, mark, run);
  }

  /** Reports a list or a map that is far past its `max`, having read only its start. */
  #isTooLong(input: unknown, run: Run): boolean {
    const head = run.validates ? this.type.head?.(input, this.#most + EXCESS_READ) : undefined;
    if (head === undefined) return false;
    const mark = run.count;
    const value = this.type.parse(head, run, this.modifiers);
    const sound = run.count === mark;
    for (const rule of this.ownRules) {
      if (sound ? mostMembers(rule) !== Infinity : rule.bounds) applyRule(rule, sound ? value : head, undefined, run);
    }
    return run.count !== mark;
  }

  /** Reads what a form sent. */
  decode(slot: Slot, run: Run): unknown {
    const { type, modifiers } = this;
    const mark = run.count;
    const presence = slot === undefined ? "absent" : type.presence(slot, run, modifiers);
    if (presence === "sent" || presence === "cleared") return this.#convert(slot, run);
    if (presence === "blank" && modifiers.nullable) return this.#nothing(null, run);
    const endless = this.recursive && type.kind === "object";
    if (type.unsent === undefined || !this.required || endless) return this.#absent(run);
    run.spend(10);
    return this.#checked(type.unsent(run), mark, run);
  }

  /** Reads an item of a list or a map, which is left out (`undefined`) if it is blank. */
  decodeItem(slot: Slot, run: Run, numbered = false): unknown {
    if (slot === undefined) return undefined;
    const { type, modifiers } = this;
    // A numbered row with only misspelled keys is a row whose fields are missing, and must not vanish.
    const presence = numbered && type.hasStrays?.(slot) ? "sent" : type.presence(slot, run, modifiers);
    if (presence === "absent") return undefined;
    if (presence !== "blank") return this.#convert(slot, run);
    return modifiers.nullable ? this.#nothing(null, run) : modifiers.fallback && this.#absent(run);
  }

  #convert(slot: Slot, run: Run): unknown {
    const { type } = this;
    if (slot instanceof Refusal) return run.wrongType(type.name ?? type.kind, slot.variant);
    const mark = run.count;
    const data = type.jsonIn?.(slot, run);
    if (data !== undefined) return run.passesJson ? data : this.parse(data, run);
    return run.count === mark ? this.#checked(type.decode(slot, run, this.modifiers), mark, run) : undefined;
  }

  /** What a slot holds for this field, to which a blank is a value if it is nullable. */
  presence(slot: Slot, run: Run): Presence {
    const presence = slot === undefined ? "absent" : this.type.presence(slot, run, this.modifiers);
    return presence === "blank" && this.modifiers.nullable ? "sent" : presence;
  }

  /** Whether a slot gives this field a value, null included. */
  isSent(slot: Slot, run: Run): boolean {
    const presence = this.presence(slot, run);
    return presence === "sent" || presence === "cleared";
  }

  /** `isItem` says that the value would vanish from its list or map if nothing were written. */
  encode(value: unknown, key: string, pairs: Pairs, isItem: boolean): void {
    if (value === undefined) return;
    if (value === null && this.modifiers.nullable) {
      if (this.modifiers.keepBlank) throw new TypeError(`Cannot write null for "${key}": its blank means "".`);
      pairs.push([key, ""]);
      return;
    }
    const written = pairs.length;
    this.type.encode(value, key, pairs, this.modifiers);
    if (pairs.length === written && (isItem || !this.required || this.recursive)) pairs.push([`${key}.`, ""]);
  }

  serialize(value: unknown, path: string): unknown {
    if (value === undefined || (value === null && this.modifiers.nullable)) return value;
    return this.type.serialize(value, path);
  }

  #absent(run: Run): unknown {
    const { fallback, optional, partial } = this.modifiers;
    run.spend(this.#cost);
    if (fallback !== undefined) {
      const value = fallback();
      // Text that is made anew, as an id is, takes memory by its length.
      if (typeof value === "string" && value !== this.modifiers.constant) run.spend(value.length);
      return value;
    }
    if (!optional) return run.fail(REQUIRED);
    return partial ? undefined : this.#nothing(undefined, run);
  }

  #nothing(value: null | undefined, run: Run): null | undefined {
    if (!run.validates) return value;
    for (const rule of this.ownRules) if (rule.checksAbsent) applyRule(rule, value, undefined, run);
    return value;
  }

  #checked(value: unknown, mark: number, run: Run): unknown {
    const rules = this.ownRules;
    if (rules.length === 0 || !run.validates) return value;
    // A list with bad items can still be counted, though no other rule could trust its contents.
    const sound = run.count === mark;
    for (const rule of rules) {
      if (sound || (rule.bounds !== undefined && Array.isArray(value))) applyRule(rule, value, undefined, run);
    }
    return value;
  }
}

function mostMembers({ jsonSchema }: PreparedRule): number {
  return Number(jsonSchema.maxItems ?? jsonSchema.maxProperties ?? Infinity);
}

/** Roughly the memory that a copy of a default takes, looking `levels` deep. */
function costOf(value: unknown, levels: number): number {
  if (typeof value !== "object" || value === null || levels === 0) return 5;
  return Object.values(value).reduce((sum: number, inner) => sum + costOf(inner, levels - 1), 10);
}

export function applyRule(rule: PreparedRule, value: unknown, parent: object | undefined, run: Run): void {
  const failures = rule.check(value, parent);
  if (failures !== undefined) for (const failure of failures) run.fail(failure);
}

/** A field as it was written. Its `Spec` is asked for only when the DTO is first used, which is what lets `lazy` work. */
export class Definition {
  readonly type: Type | (() => Definition);
  readonly modifiers: Modifiers;
  #spec: Spec | undefined;

  constructor(type: Type | (() => Definition), modifiers: Modifiers = unmodified) {
    this.type = type;
    this.modifiers = modifiers;
  }

  with(changes: Partial<Modifiers>): Definition {
    return new Definition(this.type, { ...this.modifiers, ...changes });
  }

  get spec(): Spec {
    const { type, modifiers } = this;
    this.#spec ??= typeof type === "function" ? wrap(type().spec, modifiers) : new Spec(type, modifiers);
    return this.#spec;
  }
}

/** The modifiers written on `lazy(...)` add to those written inside it. */
function wrap({ type, modifiers: inner }: Spec, outer: Modifiers): Spec {
  const modifiers: Modifiers = {
    ...outer,
    rules: [...inner.rules, ...outer.rules],
    optional: outer.optional || inner.optional,
    nullable: outer.nullable || inner.nullable,
    fallback: outer.optional ? undefined : (outer.fallback ?? inner.fallback),
    name: outer.name ?? inner.name,
    source: outer.source ?? inner.source,
    description: outer.description ?? inner.description,
    trim: outer.trim || inner.trim,
    keepBlank: outer.keepBlank || inner.keepBlank,
    separator: outer.separator ?? inner.separator,
  };
  return new Spec(type, modifiers, true);
}

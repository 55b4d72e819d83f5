import type { Failure } from "@silverback/validate/internal";
import type { Form, Pair, Slot } from "../forms/form.ts";
import { LimitError } from "../run/limits.ts";
import { Run, type Trial } from "../run/run.ts";
import { describeSpec } from "./describe.ts";
import { isBlank, Scalar } from "./scalar.ts";
import type { Definition, Spec } from "./spec.ts";
import {
  type Describer,
  holds,
  isRecord,
  type JsonSchema,
  type Pairs,
  type Presence,
  type Type,
  unwritable,
  writingLimits,
} from "./type.ts";

/** Its pairs wait, to be filed anew for each choice. */
interface EitherSlot {
  readonly form: Form;
  readonly pairs: Pair[];
}

/** The first of several fields that a value fits, rules included. */
export class EitherType implements Type {
  readonly kind = "custom";
  readonly name = "either";
  readonly nests: boolean;
  readonly holdsNull: boolean;
  readonly parts: readonly Definition[];
  #choices: readonly Spec[] | undefined;

  constructor(parts: readonly Definition[]) {
    this.parts = parts;
    this.nests = parts.some(({ type }) => !(type instanceof Scalar));
    this.holdsNull = parts.some(({ type }) => (type as Type).holdsNull);
  }

  get choices(): readonly Spec[] {
    this.#choices ??= this.parts.map(({ spec }) => spec);
    return this.#choices;
  }

  get takesJson(): boolean {
    return this.choices.every(({ type }) => type.kind === "object" || type.kind === "map");
  }

  parse(input: unknown, run: Run): unknown {
    const read = (inner: Run): unknown => this.#first(inner, (choice, trial) => choice.parse(input, trial));
    if (typeof input !== "object" || input === null) return read(run);
    if (run.verdicts === undefined) {
      run.verdicts = new Map();
      const value = read(run);
      run.verdicts = undefined;
      return value;
    }
    // Choices that contain the same `either` would otherwise double the work at each level.
    const verdicts = run.verdicts.get(this) ?? new Map<unknown, Trial>();
    const verdict = verdicts.get(input) ?? run.attempt(read);
    run.verdicts.set(this, verdicts.set(input, verdict));
    run.spend(20 + 10 * verdict.findings.length);
    return run.adopt(verdict);
  }

  /** If no choice fits, the issues are those of the one that came nearest, or else one that names them all. */
  #first(run: Run, read: (choice: Spec, trial: Run) => unknown): unknown {
    const misses: Trial[] = [];
    for (const choice of this.choices) {
      const trial = run.attempt((inner) => read(choice, inner));
      if (trial.count === 0) return trial.value;
      run.spend(5 + trial.findings.length);
      misses.push(trial);
    }
    const causeOf = ({ findings }: Trial): Failure => findings[0]?.cause as Failure;
    const isInside = ({ findings }: Trial): boolean => findings.some(({ path }) => path !== "");
    const near = misses.filter((miss) => isInside(miss) || !isOtherType(causeOf(miss)));
    if (near.length === 1 || near.some(isInside)) {
      return run.adopt(near.reduce((best, miss) => (miss.count < best.count ? miss : best)));
    }
    const [first, ...others] = misses.map(causeOf);
    // A reason that they all give, such as bad bytes, has nothing to do with the choices.
    if (/^(?:below|encoding)$/.test(`${first?.variant}`) && others.every((one) => one.variant === first?.variant)) {
      return run.adopt(misses[0] as Trial);
    }
    // Another choice may be what was meant, so no reason is closer than the type.
    const plainly = (cause: Failure): Failure =>
      cause.rule === "type" && cause.variant !== "custom" && !cause.alternatives
        ? { ...cause, variant: undefined }
        : cause;
    const alternatives = near.length > 0 ? near.map(causeOf) : misses.map(causeOf).map(plainly);
    if (near.length === 0) return run.fail({ rule: "type", param: "either", variant: "either", alternatives });
    return run.fail({ rule: "anyOf", param: alternatives.map(({ rule }) => rule), alternatives });
  }

  collect(held: Slot, at: number, form: Form): Slot {
    const slot = (held as EitherSlot | undefined) ?? { form, pairs: [] };
    if (form.reached === undefined) slot.pairs.push(form.pairFrom(at));
    else if (form.isFirstVisit(this, at)) {
      for (const { type, modifiers } of this.choices) type.collect(undefined, at, form, modifiers);
    }
    return slot;
  }

  presence(held: Slot, run: Run): Presence {
    const isSent = ([key, value, bare]: Pair): boolean => {
      if (!isBlank(value) || key === "." || key === "[]") return true;
      const takes = (choice: Spec): boolean => (bare && choice.type.kind === "boolean") || choice.isSent(value, run);
      return key === "" && this.choices.some((choice) => choice.type instanceof Scalar && takes(choice));
    };
    return (held as EitherSlot).pairs.some(isSent) ? "sent" : "blank";
  }

  decode(held: Slot, run: Run): unknown {
    const { form, pairs } = held as EitherSlot;
    const own = pairs.filter(([key]) => key === "").length;
    const isList = own > 1 && this.choices.some(({ type }) => type.kind === "list");
    const size = pairs.reduce((sum, [key, value]) => sum + 20 + (key.length + String(value).length) / 2, 0);
    return this.#first(run, (choice, trial) => {
      const { type, modifiers } = choice;
      trial.spend(size);
      if (choice.recursive && ++trial.depth > run.limits.depth) throw new LimitError("depth", run.limits);
      // A single value would drop the others, and a lone one would sink for ever into a list of such lists.
      const sinks = own === 1 && type.kind === "list" && !type.takesJson && holds(type, () => false, true);
      const unfit = sinks || (isList && type instanceof Scalar);
      const slot = unfit ? undefined : form.refile(pairs, (inner, again) => type.collect(inner, 0, again, modifiers));
      return choice.isSent(slot, trial) ? choice.decode(slot, trial) : trial.wrongType(type.name ?? type.kind);
    });
  }

  encode(value: unknown, key: string, pairs: Pairs): void {
    const choice = this.#writer(value, key);
    const written: Pairs = [];
    choice.encode(value, key, written, true);
    // Brackets keep a list of one from being read as a single value.
    for (const [name, text] of written)
      pairs.push([name === key && Array.isArray(value) && !(choice.type instanceof Scalar) ? `${key}[]` : name, text]);
  }

  serialize(value: unknown, path: string): unknown {
    return this.#writer(value, path).serialize(value, path);
  }

  /**
   * The first choice that would read the value, if possible one that has all of its fields. Writers do not check rules,
   * so failing that, the first of the right type.
   */
  #writer(value: unknown, path: string): Spec {
    for (const validates of [true, false]) {
      const run = new Run(writingLimits, validates, false);
      run.readsValue = true;
      let lossy: Spec | undefined;
      for (const choice of this.choices) {
        const trial = run.attempt((inner) => choice.parse(value, inner));
        if (trial.count > 0) continue;
        if (keepsAll(value, trial.value)) return choice;
        lossy ??= choice;
      }
      if (lossy !== undefined) return lossy;
    }
    throw unwritable(path, "any of the field's choices");
  }

  describe(describer: Describer): JsonSchema {
    const schemas = this.choices.map((choice) => describeSpec(choice, describer));
    return { anyOf: schemas.flatMap((schema) => (Object.keys(schema).join() === "anyOf" ? schema.anyOf : [schema])) };
  }
}

function keepsAll(given: unknown, read: unknown): boolean {
  if (given === read || !(Array.isArray(given) || isRecord(given))) return given === undefined || read !== undefined;
  return read !== undefined && Object.entries(given).every(([key, inner]) => keepsAll(inner, Object(read)[key]));
}

/** Whether a failure says that a value is of another type altogether, and not that it is a faulty one of this type. */
function isOtherType({ rule, param, variant }: Failure): boolean {
  if (rule !== "type") return rule === "enum";
  return !variant || variant === param || /^(?:custom|quoted|word|below|index|null)$/.test(variant);
}

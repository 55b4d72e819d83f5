import type { Issue, ValidationError } from "@silverback/validate";
import type { Kind } from "@silverback/validate/internal";
import { DOT, type Form, type FormTarget, kindsAt, OPEN, type Slot } from "../forms/form.ts";
import { scanJson } from "../generated/json-scanner.ts";
import type { Overrides } from "../objects/assembler.ts";
import type { ObjectType } from "../objects/object.ts";
import type { ReadLimits } from "../run/limits.ts";
import type { Run } from "../run/run.ts";
import type { ListType } from "../types/list.ts";
import { Definition, type Spec } from "../types/spec.ts";
import { type FieldInfo, fieldsOf } from "./describe.ts";
import type { OtherSources, Source } from "./reader.ts";
import { isText, slotsOf } from "./sources.ts";

/** The top level of a schema: an object, whose fields may come from several sources, or a list. */
export interface Root {
  readonly type: ObjectType | ListType;
  readonly fields: readonly FieldInfo[];
  expects(key: string, limits: ReadLimits): ReadonlySet<Kind | "anything">;
  scan(text: string, depth: number): unknown;
  read(main: Source, others: OtherSources, run: Run): unknown;
  /** The error for what `run` found. */
  error(main: Source, others: OtherSources, run: Run): ValidationError;
}

const NO_FIELDS = Object.freeze({});

export class ObjectRoot implements Root {
  readonly type: ObjectType;
  readonly fields: readonly FieldInfo[];

  constructor(type: ObjectType) {
    this.type = type;
    this.fields = fieldsOf(type);
  }

  expects(key: string, limits: ReadLimits): ReadonlySet<Kind | "anything"> {
    return kindsAt(this.type, key, limits);
  }

  scan(text: string, depth: number): unknown {
    return scanJson(this.type, text, depth);
  }

  read(main: Source, others: OtherSources, run: Run): unknown {
    const overrides = others && this.#overrides(others, run.limits);
    if (isText(main)) return this.type.decodeWith(slotsOf(main, this.type, run.limits), run, overrides);
    return this.type.parseWith(main.data === undefined ? NO_FIELDS : main.data, run, overrides);
  }

  #overrides(others: NonNullable<OtherSources>, limits: ReadLimits): Overrides {
    let query: Slot[] | undefined;
    return this.type.members.list.map(({ name, position, spec }) => {
      const source = others.get(name);
      if (source === undefined) return undefined;
      if (!isText(source)) return (run) => spec.parse(source.data, run);
      // Many fields can share the query. Any other source holds one value, which no limit on keys is meant for.
      if (source.in === "query") query ??= slotsOf(source, this.type, limits);
      const slots =
        source.in === "query" ? query : slotsOf(source, this.type, limits.keys > 0 ? limits : { ...limits, keys: 1 });
      return (run) => spec.decode(slots?.[position], run);
    });
  }

  error(main: Source, others: OtherSources, run: Run): ValidationError {
    const sourceAt = (position: number): Issue["in"] => (others?.get(this.fields[position]?.name ?? "") ?? main).in;
    return run.error(this.type.options.name, sourceAt);
  }
}

/** In a form, its keys begin with the row's index: `0.sku`, `[0][sku]`. */
export class ListRoot implements Root, FormTarget {
  readonly type: ListType;
  readonly fields = [];
  readonly #spec: Spec;

  constructor(type: ListType) {
    this.type = type;
    this.#spec = new Definition(type).spec;
  }

  createSlot(): Slot[] {
    return [undefined];
  }

  place(slot: Slot[], start: number, form: Form): void {
    const key = form.text.slice(start, form.end);
    // A list expects what follows its own name.
    form.text = key === "" || [DOT, OPEN].includes(key.charCodeAt(0)) ? key : `.${key}`;
    form.start = 0;
    form.end = form.text.length;
    slot[0] = this.type.collect(slot[0], 0, form, this.#spec.modifiers);
  }

  expects(key: string, limits: ReadLimits): ReadonlySet<Kind | "anything"> {
    return kindsAt(this, key, limits);
  }

  scan(): undefined {}

  read(main: Source, _others: OtherSources, run: Run): unknown {
    return isText(main) ? this.#spec.decode(slotsOf(main, this, run.limits)[0], run) : this.#spec.parse(main.data, run);
  }

  error(main: Source, _others: OtherSources, run: Run): ValidationError {
    return run.error(undefined, () => main.in);
  }
}

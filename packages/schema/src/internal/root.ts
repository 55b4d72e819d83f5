import type { Issue, ValidationError } from "@silverback/validate";
import { DOT, type Form, type FormTarget, kindsAt, normalize, OPEN, type Slot } from "../forms/form.ts";
import { scanJson } from "../generated/json-scanner.ts";
import type { Overrides } from "../objects/assembler.ts";
import { ObjectType } from "../objects/object.ts";
import type { ReadLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { Scalar } from "../types/scalar.ts";
import { Definition, type Spec } from "../types/spec.ts";
import type { Type } from "../types/type.ts";
import { runChecks } from "./checks.ts";
import { type FieldInfo, unnamed } from "./describe.ts";
import type { OtherSources, Reader, ReaderOptions, Source } from "./reader.ts";
import { isText, sentValues, slotsOf } from "./sources.ts";

const NO_FIELDS = Object.freeze({});

/** What both readers do with the top level of a schema: an object, whose fields may have sources of their own, or a list. */
export abstract class RootReader {
  readonly fields: readonly FieldInfo[];
  readonly namesSources: boolean;
  abstract readonly verbatim: boolean;
  readonly sent: Reader["sent"] = sentValues;
  protected readonly info: FieldInfo;
  readonly #spec: Spec;
  /** Absent for a list. */
  readonly #object: ObjectType | undefined;
  readonly #target: FormTarget;

  constructor(type: Type) {
    this.#spec = new Definition(type).spec;
    this.#object = type instanceof ObjectType ? type : undefined;
    this.#target = this.#object ?? listTarget(this.#spec);
    this.info = unnamed(this.#spec);
    this.fields = this.info.fields ?? [];
    this.namesSources = this.fields.some(({ source }) => source !== undefined);
  }

  expects(key: string, limits: ReadLimits): ReturnType<Reader["expects"]> {
    return kindsAt(this.#target, key, limits);
  }

  scan(text: string, depth: number): unknown {
    return scanJson(this.#spec.type, text, depth, this.verbatim);
  }

  protected start(limits: ReadLimits, options: ReaderOptions | undefined): Run {
    const run = new Run(limits, options?.validate !== false, options?.stopAtFirst === true);
    if (options?.checks !== undefined) run.rowIndexes = new Map();
    return run;
  }

  protected convert(main: Source, others: OtherSources, run: Run): unknown {
    const object = this.#object;
    const overrides = object && others && overridesOf(object, others, run.limits);
    if (!isText(main)) {
      if (object === undefined) return this.#spec.parse(main.data, run);
      return object.parseWith(main.data === undefined ? NO_FIELDS : main.data, run, overrides);
    }
    const slots = slotsOf(main, this.#target, run.limits);
    if (object !== undefined) return object.decodeWith(slots, run, overrides);
    const [list, hasValues] = slots;
    const rows = this.#spec.decode(list, run) as unknown[] | undefined;
    // Rows that were sent under a name, as `items.0.sku`, must not pass for an empty list.
    return rows?.length === 0 && hasValues ? run.wrongType("list", "index") : rows;
  }

  /** The outcome of a run that gave `value`, once any checks have had their say. */
  protected finish(value: unknown, main: Source, others: OtherSources, run: Run, options?: ReaderOptions): unknown {
    if (run.count === 0 && options?.checks === undefined) return value;
    const subject = this.#object?.options.name;
    const sourceOf = (name = ""): Issue["in"] => (others?.find((other) => other.name === name)?.source ?? main).in;
    let error: ValidationError | undefined;
    if (run.count > 0) error = run.error(subject, (position) => sourceOf(this.fields[position]?.name));
    if (options?.checks === undefined || options.validate === false) return error ?? value;
    const counts = options.stopAtFirst !== true;
    const most = counts ? run.limits.errors : 1;
    return runChecks(options.checks, this.info, {
      value,
      error,
      indexes: run.rowIndexes,
      most,
      counts,
      subject,
      sourceOf,
    });
  }
}

function overridesOf(type: ObjectType, others: NonNullable<OtherSources>, limits: ReadLimits): Overrides {
  const { list, byName } = type.members;
  const overrides = new Array<Overrides[number]>(list.length);
  let query: Slot[] | undefined;
  for (const { name, source } of others) {
    const member = byName.get(name);
    if (member === undefined) continue;
    const { position, spec } = member;
    if (!isText(source)) {
      overrides[position] = (run) => spec.parse(source.data, run);
      continue;
    }
    let slot: Slot;
    // A route's variable, as a rule. One value for a field that takes one needs no form to sort it.
    const pair = source.pairs?.length === 1 && spec.type instanceof Scalar ? source.pairs[0] : undefined;
    if (pair?.[0] === name) slot = normalize(pair[1]);
    // Any source but the query, which many fields can share, holds one value. Even a limit of no keys lets that in.
    else if (source.in !== "query")
      slot = slotsOf(source, type, limits.keys > 0 ? limits : { ...limits, keys: 1 })[position];
    else {
      query ??= slotsOf(source, type, limits);
      slot = query[position];
    }
    overrides[position] = (run) => spec.decode(slot, run);
  }
  return overrides;
}

/** In a form that is a list, keys begin with the row's index: `0.sku`, `[0][sku]`. */
function listTarget({ type, modifiers }: Spec): FormTarget {
  return {
    createSlot: () => [undefined, false],
    place(slot: Slot[], start: number, form: Form): void {
      const key = form.text.slice(start, form.end);
      // Such keys as `_csrf` are never meant as rows.
      slot[1] ||= /^[^_]/.test(key) && (typeof form.value !== "string" || form.value.trim() !== "");
      // A list expects what follows its own name.
      form.text = key === "" || [DOT, OPEN].includes(key.charCodeAt(0)) ? key : `.${key}`;
      form.start = 0;
      form.end = form.text.length;
      slot[0] = type.collect(slot[0], 0, form, modifiers);
    },
  };
}

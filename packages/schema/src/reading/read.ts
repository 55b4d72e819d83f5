import { Form, type Sent } from "../forms/form.ts";
import { readUrlencoded } from "../forms/urlencoded.ts";
import type { ObjectType } from "../objects/object.ts";
import { type ReadLimits, readLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { isRecord } from "../types/type.ts";

/** Options of `decode`, `parse` and `validate`. */
export interface ReadOptions {
  /** False converts only: types and required fields are checked, rules and `validate` methods are not. */
  readonly validate?: boolean;
  /** True reports the first issue and no others. */
  readonly stopAtFirst?: boolean;
  /** Changes to the default limits. */
  readonly limits?: Partial<ReadLimits>;
}

/** A form: a query string, `URLSearchParams`, `FormData`, or values by key. */
export type FormInput =
  | string
  | Iterable<readonly [string, string | File]>
  | Readonly<Record<string, string | File | readonly (string | File)[] | undefined>>;

function start(options: ReadOptions | undefined): Run {
  const limits = options?.limits === undefined ? readLimits : { ...readLimits, ...options.limits };
  if (!(limits.errors >= 1)) throw new TypeError("limits.errors must be at least 1.");
  return new Run(limits, options?.validate !== false, options?.stopAtFirst === true);
}

export function readData(type: ObjectType, data: unknown, options?: ReadOptions, isValue = false): unknown {
  // Code that made a value has paid for its size.
  const run = start(isValue ? { ...options, limits: { work: Infinity, ...options?.limits } } : options);
  run.readsValue = isValue;
  const value = type.parse(data, run);
  if (run.count > 0) throw run.error(type.options.name);
  return value;
}

export function readForm(type: ObjectType, input: FormInput, options?: ReadOptions): unknown {
  if (typeof input !== "string") return readPairs(type, pairsOf(input), options);
  return fill(type, (form) => readUrlencoded(input.charCodeAt(0) === 63 ? input.slice(1) : input, form), options);
}

export function readPairs(
  type: ObjectType,
  pairs: Iterable<readonly [string, unknown]>,
  options?: ReadOptions,
): unknown {
  const pour = (form: Form): void => {
    for (const [key, value] of pairs) form.add(key, checked(key, value));
  };
  return fill(type, pour, options);
}

function fill(type: ObjectType, pour: (form: Form) => void, options: ReadOptions | undefined): unknown {
  const run = start(options);
  const form = new Form(type, run.limits);
  pour(form);
  const value = type.decode(form.finish(), run);
  if (run.count > 0) throw run.error(type.options.name);
  return value;
}

function pairsOf(input: Exclude<FormInput, string>): Iterable<readonly [string, unknown]> {
  if (typeof input === "object" && input !== null && Symbol.iterator in input) return input;
  if (!isRecord(input))
    throw new TypeError("decode() needs a query string, URLSearchParams, FormData or an object of strings.");
  return Object.entries(input).flatMap(([key, values = []]) => [values].flat().map((value) => [key, value] as const));
}

function checked(key: string, value: unknown): Sent {
  if (typeof value === "string" || value instanceof File) return value;
  throw new TypeError(`decode() reads text, and "${key}" is not text; use parse() for typed data.`);
}

import type { Form, Slot } from "../forms/form.ts";
import { LimitError } from "../run/limits.ts";
import { setEntry } from "../run/records.ts";
import { Run } from "../run/run.ts";
import { InexactNumber, printsAs } from "../scalars/numbers.ts";
import { parseText } from "./json-text.ts";
import { Scalar } from "./scalar.ts";
import { isRecord, type JsonSchema, join, type Pairs, unwritable, writingLimits } from "./type.ts";

/** The value of `field.json()`. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** Any JSON value. In a form it is one value, of JSON text. */
export class JsonType extends Scalar {
  readonly holdsNull = true;

  constructor() {
    super("custom", "json");
  }

  override parse(input: unknown, run: Run): unknown {
    return copy(input, run, run.limits.depth);
  }

  override collect(slot: Slot, at: number, form: Form): Slot {
    // As for an object, a part that holds JSON is read as text.
    if (at === form.end) form.reached?.add("object");
    return super.collect(slot, at, form);
  }

  jsonIn(slot: Slot, run: Run): unknown {
    return typeof slot === "string" ? parseText(slot, this, run) : run.wrongType("json");
  }

  override encode(value: unknown, key: string, pairs: Pairs): void {
    pairs.push([key, JSON.stringify(this.serialize(value, key))]);
  }

  override serialize(value: unknown, path: string): unknown {
    const run = new Run(writingLimits, false, true);
    let data: unknown;
    try {
      data = this.parse(value, run);
    } catch (error) {
      throw error instanceof LimitError ? unwritable(path, "JSON: it contains itself, or is too deep") : error;
    }
    const inside = run.firstPath;
    if (inside !== undefined) throw unwritable(inside === "" ? path : join(path, inside), "a JSON value");
    return data;
  }

  describe(): JsonSchema {
    return {};
  }
}

function copy(data: unknown, run: Run, levels: number): unknown {
  if (data === null || typeof data === "string" || typeof data === "boolean" || Number.isFinite(data)) return data;
  if (data instanceof InexactNumber) return data.nearest ?? run.wrongType("json", "inexact");
  if (typeof data === "bigint") {
    return printsAs(Number(data), String(data)) ? Number(data) : run.wrongType("json", "inexact");
  }
  if (!Array.isArray(data) && !isRecord(data)) return run.wrongType("json");
  if (levels === 0) throw new LimitError("depth", run.limits);
  const inner = (value: unknown, key: string | number): unknown => {
    const mark = run.count;
    const copied = key === "__proto__" ? run.wrongType("json", "key") : copy(value, run, levels - 1);
    if (run.count !== mark) run.nest(mark, key);
    return copied;
  };
  if (Array.isArray(data)) return [...data].map(inner);
  const record = {};
  for (const key of Object.keys(data)) if (data[key] !== undefined) setEntry(record, key, inner(data[key], key));
  return record;
}

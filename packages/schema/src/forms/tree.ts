import { LimitError } from "../run/limits.ts";
import { setEntry } from "../run/records.ts";
import type { Run } from "../run/run.ts";
import { Refusal } from "../scalars/numbers.ts";
import { type Held, segments } from "./form.ts";

class Branch {
  readonly values: Held[] = [];
  readonly children = new Map<string, Branch>();
  /** Items sent as `a[]`. */
  readonly appended: Branch[] = [];

  child(key: string): Branch {
    const child = this.children.get(key) ?? new Branch();
    if (key === "") this.appended.push(child);
    else this.children.set(key, child);
    return child;
  }
}

function grow(pairs: Iterable<readonly [string, Held, boolean?]>): Branch {
  const root = new Branch();
  for (const [key, value] of pairs)
    segments(key)
      .reduce((branch, part) => branch.child(part), root)
      .values.push(value);
  return root;
}

/** Nests pairs by their keys alone, for schemas that do not say what they expect. Values stay text. */
export function treeOf(pairs: Iterable<readonly [string, Held, boolean?]>, run: Run): Record<string, unknown> {
  return objectOf(grow(pairs), run);
}

/** Like `treeOf`, where the keys may also describe a list or, being empty, a single value. */
export function valueFrom(pairs: Iterable<readonly [string, Held, boolean?]>, run: Run): unknown {
  return read(grow(pairs), run);
}

function read(branch: Branch, run: Run): unknown {
  const { children, appended } = branch;
  const values = branch.values.filter((value) => value !== "");
  for (const value of values) if (value instanceof Refusal) return run.wrongType("string", value.variant);
  if (children.size === 0 && appended.length === 0) return branch.values.length > 1 ? values : values[0];
  const keys = [...children.keys()];
  if (!keys.every((key) => /^\d+$/.test(key))) {
    return values.length + appended.length > 0 ? run.wrongType("object") : objectOf(branch, run);
  }
  if (keys.some((key) => Number(key) > run.limits.index)) throw new LimitError("index", run.limits);
  const indexed = [...children].sort(([one], [other]) => Number(one) - Number(other)).map(([, child]) => child);
  return [...[...indexed, ...appended].map((child) => read(child, run)), ...values].filter(
    (item) => item !== undefined,
  );
}

function objectOf({ children }: Branch, run: Run): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const [key, child] of children) {
    const mark = run.count;
    const value = key === "__proto__" ? run.wrongType("map", "key") : read(child, run);
    if (run.count !== mark) run.nest(mark, key);
    else if (value !== undefined) setEntry(object, key, value);
  }
  return object;
}

import { LimitError } from "../run/limits.ts";
import { setEntry } from "../run/records.ts";
import type { Run } from "../run/run.ts";
import { Refusal } from "../scalars/numbers.ts";
import { type Held, segments } from "./form.ts";
import { Rows } from "./rows.ts";

type Pairs = Iterable<readonly [string, Held, boolean?]>;

class Branch {
  readonly values: Held[] = [];
  readonly children = new Map<string, Branch>();
  /** Items sent as `a[]`. */
  readonly appended: Branch[] = [];
  /** Rows sent as `a[][b]`. */
  rows: Rows | undefined = undefined;

  child(key: string): Branch {
    const child = this.children.get(key) ?? new Branch();
    if (key === "") this.appended.push(child);
    else this.children.set(key, child);
    return child;
  }
}

function grow(pairs: Pairs): Branch {
  const root = new Branch();
  for (const [key, value] of pairs) {
    const parts = segments(key);
    const gap = parts.slice(0, -1).indexOf("");
    const branch = (gap === -1 ? parts : parts.slice(0, gap)).reduce((above, part) => above.child(part), root);
    if (gap === -1) branch.values.push(value);
    else {
      const inRow = parts.slice(gap + 1).map((part) => (part.includes("]") ? `.${part}` : `[${part}]`));
      branch.rows ??= new Rows();
      branch.rows.add([inRow.join(""), value, false], true, false);
    }
  }
  return root;
}

/** Nests pairs by their keys alone, beside the `fields` that a schema does describe. Values stay text. */
export function treeBeside(fields: object, pairs: Pairs, run: Run): Record<string, unknown> {
  const tree = objectOf(grow(pairs), run);
  for (const [key, value] of Object.entries(fields)) setEntry(tree, key, value);
  return tree;
}

/** Nests pairs whose keys may describe an object, a list or, being empty, a single value. */
export function valueFrom(pairs: Pairs, run: Run): unknown {
  return read(grow(pairs), run);
}

function read(branch: Branch, run: Run): unknown {
  const { children, appended, rows } = branch;
  run.spend(rows?.work ?? 0);
  for (const row of rows?.split(([key]) => key.includes("[]")) ?? []) appended.push(grow(row));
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

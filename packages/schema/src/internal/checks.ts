import { type Issue, ValidationError } from "@silverback/validate";
import { createIssue } from "@silverback/validate/internal";
import { isRecord, join, propertyOf } from "../types/type.ts";
import type { FieldInfo } from "./describe.ts";

/** Looks at a valid value, beside the valid fields of the object that holds it. Gives a message, or `undefined`. */
export type Check = (value: unknown, siblings: object) => unknown;

/** What was read, for checks to go on with. */
export interface Reading {
  /** If there is an error, the value as far as it could be read. */
  readonly value: unknown;
  readonly error: ValidationError | undefined;
  /** The index under which a form sent a row, where the row's position does not tell. */
  readonly indexes?: ReadonlyMap<unknown, number> | undefined;
  /** The most issues to list. */
  readonly most: number;
  /** False to say nothing of those that are not listed. */
  readonly counts: boolean;
  readonly subject: string | undefined;
  sourceOf(name: string): Issue["in"];
}

/** One check of one value. */
interface Call {
  readonly key: string;
  /** By wire names, as an issue has it. */
  readonly path: string;
  run(): unknown;
}

/** A list has a call for each row, and must not take all of a database's connections. */
const MOST_AT_ONCE = 32;

/** The field of an object, or of a list's rows, that `path` begins with, and the rest of the path. */
function enter(holder: FieldInfo | undefined, path: string, by: "key" | "name"): [FieldInfo | undefined, string] {
  if (holder?.kind === "list") return enter(holder.item, path, by);
  // A name may itself hold a dot.
  const fields = holder?.fields ?? [];
  const field = fields.find((one) => one[by] === path) ?? fields.find((one) => path.startsWith(`${one[by]}.`));
  return [field, path.slice((field?.[by] ?? firstStep(path)).length + 1)];
}

function firstStep(path: string): string {
  return path.split(".", 1)[0] as string;
}

/** Throws unless `key` leads to a field of `root`. */
export function requireField(root: FieldInfo, key: string): void {
  let [field, rest] = enter(root, key, "key");
  let holder = root;
  while (field !== undefined && rest !== "") [holder, [field, rest]] = [field, enter(field, rest, "key")];
  if (field !== undefined) return;
  const keys = (holder.fields ?? holder.item?.fields)?.map((one) => one.key).join(", ");
  const advice = keys ? `the properties there are ${keys}` : `check "${holder.key}" as a whole`;
  throw new TypeError(`checks has the key "${key}", which is no field; ${advice}.`);
}

/** Runs the checks of the valid fields side by side. Gives the value, or an error with every issue in field order. */
export async function runChecks(
  checks: ReadonlyMap<string, Check>,
  root: FieldInfo,
  reading: Reading,
): Promise<unknown> {
  const { value, error, most, subject } = reading;
  const issues = error?.issues ?? [];
  // With the list full there is no telling which fields are valid, and no room for more.
  if (issues.length >= most || error?.omitted) return error;
  const found: Issue[] = [];
  const calls = callsOf(checks, root, reading);
  const work = async (): Promise<void> => {
    // Leaving the loop by an error closes `calls`, so that no further check is begun.
    for (const { key, path, run } of calls) {
      const message = await run();
      if (message === undefined || message === null) continue;
      if (typeof message !== "string" || message === "") throw notMessage(key, message);
      const [field] = enter(root, path, "name");
      found.push(createIssue(path, { rule: "invalid", message }, reading.sourceOf(field?.name ?? firstStep(path))));
    }
  };
  await Promise.all(Array.from({ length: MOST_AT_ONCE }, work));
  if (found.length === 0) return error ?? value;
  const all = merged(issues, found, root);
  return new ValidationError(all.slice(0, most), {
    subject,
    omitted: reading.counts ? Math.max(0, all.length - most) : 0,
  });
}

function notMessage(key: string, given: unknown): TypeError {
  const shown = given === "" ? "an empty text" : typeof given === "boolean" ? given : `a value of type ${typeof given}`;
  return new TypeError(`The check of "${key}" gave ${shown}. Give a message to refuse the value, or undefined.`);
}

function* callsOf(checks: ReadonlyMap<string, Check>, root: FieldInfo, reading: Reading): Generator<Call> {
  const failed = reading.error?.issues.map(({ field }) => field) ?? [];
  const isValid = (path: string): boolean => !failed.some((field) => field === path || field.startsWith(`${path}.`));

  function* find(
    key: string,
    rest: string,
    holder: unknown,
    info: FieldInfo | undefined,
    path: string,
  ): Generator<Call> {
    if (Array.isArray(holder)) {
      // The rows of a list that is too long are not worth a query each.
      if (failed.includes(path)) return;
      for (const [at, row] of holder.entries()) {
        yield* find(key, rest, row, info?.item, join(path, reading.indexes?.get(row) ?? at));
      }
    } else if (isRecord(holder)) {
      const pathOf = (property: string): string => join(path, enter(info, property, "key")[0]?.name ?? property);
      const [field, further] = enter(info, rest, "key");
      const property = field?.key ?? firstStep(rest);
      const value = propertyOf(holder, property);
      if (further !== "") yield* find(key, further, value, field, pathOf(property));
      else if (value !== undefined && value !== null && isValid(pathOf(property))) {
        const valid = (): object => Object.fromEntries(Object.entries(holder).filter(([one]) => isValid(pathOf(one))));
        const check = checks.get(key) as Check;
        yield { key, path: pathOf(property), run: () => check(value, failed.length === 0 ? holder : valid()) };
      }
    }
  }

  for (const key of checks.keys()) yield* find(key, key, reading.value, root, "");
}

/** Puts each of `found` before the first of `issues` whose field comes after its own. */
function merged(issues: readonly Issue[], found: readonly Issue[], root: FieldInfo): Issue[] {
  const ranked = (issue: Issue): [Issue, number[]] => [issue, rankOf(issue.field, root)];
  const waiting = found
    .map(ranked)
    .sort(([one, rank], [other, its]) => compare(rank, its) || (one.field < other.field ? -1 : 1));
  const all: Issue[] = [];
  let next = 0;
  for (const [issue, rank] of issues.map(ranked)) {
    for (let first = waiting[next]; first && compare(first[1], rank) < 0; first = waiting[++next]) all.push(first[0]);
    all.push(issue);
  }
  return all.concat(waiting.slice(next).map(([issue]) => issue));
}

/** The position of each step of a path. What is unknown, and the place itself, come after all that is inside. */
function rankOf(path: string, holder: FieldInfo | undefined): number[] {
  if (path === "" || holder === undefined) return [Infinity];
  const index = firstStep(path);
  if (holder.kind === "list") return [Number(index), ...rankOf(path.slice(index.length + 1), holder.item)];
  const [field, rest] = enter(holder, path, "name");
  return field === undefined ? [Infinity] : [holder.fields?.indexOf(field) as number, ...rankOf(rest, field)];
}

function compare(one: readonly number[], other: readonly number[]): number {
  const at = one.findIndex((position, step) => position !== other[step]);
  return at === -1 ? 0 : (one[at] as number) - (other[at] as number);
}

import { setEntry } from "../run/records.ts";
import type { Run } from "../run/run.ts";
import { InexactNumber, Refusal } from "../scalars/numbers.ts";
import { isRecord } from "../types/type.ts";
import { pathWorkOf, triesAt, workOf } from "./foreign-work.ts";
import { CONVERSIONS } from "./loose-types.ts";
import type { Outline } from "./outline.ts";

/**
 * Gives typed data as another library's schema wants it, copying only what changes. Reports what the library would let
 * through unseen: a number that was not kept, and a key that reaches a prototype. Counts the work that the library
 * will have, which nothing could stop once it has begun.
 */
export function fit(data: unknown, outline: Outline, run: Run, findsTags: boolean): unknown {
  // `tries` is how often the library will come to this value, by way of the unions above it.
  const visit = (sent: unknown, place: Outline, path: number, tries: number): unknown => {
    const isList = Array.isArray(sent);
    const holds = isList || isRecord(sent);
    const value = holds ? sent : scalar(sent, place.types, run);
    run.spend(workOf(value, place, path, tries));
    if (!holds) return value;
    const holder = sent as Record<string | number, unknown>;
    let copy: typeof holder | undefined;
    const keys = isList ? undefined : Object.keys(holder);
    for (let index = 0; index < (keys ?? (sent as unknown[])).length; index++) {
      const step = keys?.[index] ?? index;
      const mark = run.count;
      const times = place.branches.length > 1 ? tries * triesAt(holder, place, step, findsTags) : tries;
      const inner =
        step === "__proto__"
          ? run.wrongType("map", "key")
          : visit(holder[step], place.at(step), path + pathWorkOf(step), times);
      if (run.count !== mark) run.nest(mark, step, Infinity);
      else if (!Object.is(inner, holder[step])) {
        copy ??= copyOf(holder);
        copy[step] = inner;
      }
    }
    return copy ?? sent;
  };
  return visit(data, outline, 0, 1);
}

function copyOf(holder: Record<string, unknown>): Record<string, unknown> {
  if (Array.isArray(holder)) return holder.slice() as unknown as typeof holder;
  const copy = {};
  for (const key of Object.keys(holder)) setEntry(copy, key, holder[key]);
  return copy;
}

/** Only text that says its offset is taken as a date, as `JSON.stringify` writes one, or else a day. */
const EXACT_DATE = /^\d{4}-\d\d-\d\d(?:$|T.*(?:Z|[+-]\d\d:\d\d)$)/;

/** JSON has one kind of number, and no dates or bigints. */
function scalar(value: unknown, wanted: ReadonlySet<unknown>, run: Run): unknown {
  if (value instanceof InexactNumber) return value.nearest ?? run.wrongType("number", "inexact");
  if (typeof value === "string" ? wanted.has("string") : typeof value === "number" && !wanted.has("bigint"))
    return value;
  const wantsNumber = wanted.has("number") || wanted.has("integer");
  let kind: string | undefined;
  if (typeof value === "bigint") kind = wantsNumber && !wanted.has("bigint") ? "number" : undefined;
  else if (typeof value === "number") kind = !wantsNumber && Number.isSafeInteger(value) ? "bigint" : undefined;
  else if (typeof value === "string") kind = EXACT_DATE.test(value) ? "date" : "bigint";
  if (kind === undefined || (kind !== "number" && !wanted.has(kind))) return value;
  const converted = CONVERSIONS[kind]?.(String(value));
  if (!(converted instanceof Refusal)) return converted;
  return kind === "number" ? run.wrongType("number", "inexact") : value;
}

import { Form, type FormTarget, type Sent, type Slot } from "../forms/form.ts";
import { type PairSink, readUrlencoded } from "../forms/urlencoded.ts";
import type { ReadLimits } from "../run/limits.ts";
import { InexactNumber } from "../scalars/numbers.ts";
import { isRecord } from "../types/type.ts";
import type { Source } from "./reader.ts";

export function isText({ urlencoded, pairs }: Source): boolean {
  return urlencoded !== undefined || pairs !== undefined;
}

function pour(source: Source, sink: PairSink & Pick<Form, "add">): void {
  if (source.urlencoded !== undefined) readUrlencoded(source.urlencoded, sink, source.unescape);
  else for (const [key, value] of source.pairs ?? []) sink.add(key, value);
}

/** Sorts a source's text into the slots of `target`. */
export function slotsOf(source: Source, target: FormTarget, limits: ReadLimits): Slot[] {
  const form = new Form(target, limits);
  pour(source, form);
  return form.finish();
}

/** Files are left out, and typed data gets dotted keys. A key that came more than once has a list. */
export function sentValues(source: Source, limits: ReadLimits): Record<string, string | string[]> {
  const values = new Map<string, string[]>();
  const add = (key: string, value: Sent): void => {
    if (typeof value !== "string" || key === "__proto__") return;
    const earlier = values.get(key);
    if (earlier === undefined) values.set(key, [value]);
    else earlier.push(value);
  };
  const flatten = (data: unknown, path: string): void => {
    // Dotted keys repeat their parents' names, so their length and number are bounded as a form's would be.
    if (values.size >= limits.keys || path.length > 1000) return;
    if (data instanceof InexactNumber) add(path, data.literal);
    else if (Array.isArray(data) || isRecord(data)) {
      for (const [key, inner] of Object.entries(data)) flatten(inner, path === "" ? key : `${path}.${key}`);
    } else if (path !== "") add(path, data instanceof Date ? data.toJSON() : String(data ?? ""));
  };
  if (isText(source)) pour(source, { add, put: (text, start, end, value) => add(text.slice(start, end), value) });
  else flatten(source.data, "");
  return Object.fromEntries([...values].map(([key, list]) => [key, list.length === 1 ? (list[0] as string) : list]));
}

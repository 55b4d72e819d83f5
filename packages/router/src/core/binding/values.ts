import { InexactNumber, isRecord, type Sent } from "@silverback/schema/internal";
import type { Content } from "./content.ts";

/** Text as it was typed, by the keys that it was sent under. A key that came more than once has a list. */
export type SentValues = Record<string, string | string[]>;

/** What the body or the query held, for showing a form again. Files are left out; typed data gets dotted keys. */
export function sentValues(content: Content, most: number): SentValues {
  const values = new Map<string, string[]>();
  const add = (key: string, value: Sent): void => {
    if (typeof value !== "string" || key === "__proto__") return;
    const earlier = values.get(key);
    if (earlier === undefined) values.set(key, [value]);
    else earlier.push(value);
  };
  const flatten = (data: unknown, path: string): void => {
    // Dotted keys repeat their parents' names, so their length and number are bounded as a form's would be.
    if (values.size >= most || path.length > 1000 || data instanceof InexactNumber) return;
    if (Array.isArray(data) || isRecord(data)) {
      for (const [key, inner] of Object.entries(data)) flatten(inner, path === "" ? key : `${path}.${key}`);
    } else if (path !== "") add(path, data instanceof Date ? data.toJSON() : String(data ?? ""));
  };
  if (content.pour === undefined) flatten(content.data, "");
  else content.pour({ add, put: (text, start, end, value) => add(text.slice(start, end), value) });
  return Object.fromEntries([...values].map(([key, list]) => [key, list.length === 1 ? (list[0] as string) : list]));
}

import { isToken, withoutEdgeSpace } from "../../arguments/text.ts";
import { discard, refusePromise, refusePromises } from "../../arguments/unawaited.ts";

/** Names and values in turn, names in lower case. A list is never changed, so replies can share one. */
export type HeaderList = readonly string[];

/** A list repeats the header for each of its items. */
export type HeaderValue = string | number | readonly string[];

/** Headers by name, or as pairs, which is what a web `Headers` gives. */
export type HeaderValues = Readonly<Record<string, HeaderValue | undefined>> | Iterable<readonly [string, string]>;

/** A service sets the same few headers on every reply, so each name is checked and put in lower case once. */
const knownNames = new Map<string, string>();
const MOST_KNOWN_NAMES = 256;

const unsendable = /[^\t\x20-\x7e\x80-\xff]/u;
const unsafeInUrl = /%(?![0-9A-Fa-f]{2})|[^!#-;=?-_a-z|~]+/gu;

/** Escapes what a URL cannot hold, and leaves its own escapes as they are. */
export function escapeUrl(url: string): string {
  const escaped = url.toWellFormed().replace(unsafeInUrl, encodeURIComponent);
  // Browsers read "/\host" as "//host". In an absolute URL, it is escaping the backslash that would change the host.
  return escaped[0] === "/" && escaped[1] !== "/" ? escaped.replaceAll("\\", "%5C") : escaped;
}

/** The value of the header `name`, repeats joined by commas. */
export function readHeader(list: HeaderList, name: string): string | undefined {
  let found: string | undefined;
  for (let index = 0; index < list.length; index += 2) {
    if (list[index] === name) found = found === undefined ? list[index + 1] : `${found}, ${list[index + 1]}`;
  }
  return found;
}

/** A copy of `list` that lacks the header `name`. */
export function withoutHeader(list: HeaderList, name: string): string[] {
  const kept: string[] = [];
  for (let index = 0; index < list.length; index += 2) {
    if (list[index] !== name) kept.push(list[index] as string, list[index + 1] as string);
  }
  return kept;
}

/** A copy of `list` with one more header. Throws on a name or value that HTTP cannot carry. */
export function withHeader(list: HeaderList, name: string, value: HeaderValue, mode: "set" | "append"): HeaderList {
  const key = knownNames.get(name) ?? checkedName(name, value);
  const result = mode === "set" ? withoutHeader(list, key) : list.slice();
  if (Array.isArray(value)) {
    refusePromises(`The header "${key}"`, value);
    for (const item of value) result.push(key, checkedValue(key, item));
  } else result.push(key, checkedValue(key, value));
  return result;
}

/** A copy of `list` in which `values` replace the headers of their names. */
export function withHeaders(list: HeaderList, values: HeaderValues): HeaderList {
  refusePromise("headers", values);
  let kept = list;
  let added: HeaderList = [];
  for (const [name, value] of Symbol.iterator in values ? values : Object.entries(values)) {
    if (value === undefined) continue;
    if (typeof value === "object") refusePromises("headers", values);
    added = withHeader(added, name, value, "append");
    kept = withoutHeader(kept, name.toLowerCase());
  }
  return kept.concat(added);
}

function checkedName(name: string, value: HeaderValue): string {
  if (!isToken(name)) {
    discard([name, value]);
    throw new TypeError(`${JSON.stringify(name)} is not a header name. Use letters, digits and hyphens.`);
  }
  const key = name.toLowerCase();
  if (knownNames.size < MOST_KNOWN_NAMES) knownNames.set(name, key);
  return key;
}

function checkedValue(name: string, value: unknown): string {
  if (typeof value !== "string" && !Number.isFinite(value)) {
    refusePromises(`The header "${name}"`, value);
    throw new TypeError(
      `The header "${name}" needs text or a number, but got ${value === null ? null : typeof value}.`,
    );
  }
  // Spaces at the edges are no part of a value, and HTTP/2 refuses them.
  const text = withoutEdgeSpace(String(value));
  if (name === "location" || name === "content-location") return escapeUrl(text);
  if (name === "content-length" && !/^\d{1,15}$/.test(text)) {
    throw new TypeError('The header "content-length" needs a whole number of bytes.');
  }
  const found = unsendable.exec(text);
  if (found === null) return text;
  const code = found[0].codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  throw new TypeError(`The header "${name}" cannot hold U+${code}. Escape the value, with encodeURIComponent for one.`);
}

import type { Kind } from "../contract.ts";

/** Counts code points, so that an emoji is one character and not two. */
export function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length - 1; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/** Counts the members of an array, a `Set`, a `Map` or a record. */
export function countMembers(value: object): number {
  if (Array.isArray(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : Object.keys(value).length;
}

/** The members of an array, a `Set`, a `Map` or a record, each with its position or key. */
export function entriesOf(value: object): Iterable<readonly [unknown, unknown]> {
  if (Array.isArray(value) || value instanceof Map) return value.entries();
  return value instanceof Set ? [...value].entries() : Object.entries(value);
}

/** How `min` and its relatives measure a kind: numbers by value, text by code points, the rest by count. */
export function measureFor(kind: Kind): (value: unknown) => number | bigint {
  if (kind === "string") return countCodePoints as (value: unknown) => number;
  if (kind === "list" || kind === "map") return countMembers as (value: unknown) => number;
  return (value) => value as number | bigint;
}

/** True for no value, blank text, and a list or map without members. 0 and false are values. */
export function isEmpty(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  if (typeof value !== "object") return value === undefined;
  if (value === null) return true;
  const prototype = Object.getPrototypeOf(value);
  const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
  return (isCollection || prototype === Object.prototype || prototype === null) && countMembers(value) === 0;
}

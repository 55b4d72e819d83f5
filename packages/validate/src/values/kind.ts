import type { Kind } from "../contract.ts";
import { dismissPromise } from "./promises.ts";

/** Every kind that a rule can be built for. `custom` is not one: it stands for whichever of these the value has. */
export const everyKind: readonly Kind[] = [
  "string",
  "number",
  "bigint",
  "decimal",
  "boolean",
  "date",
  "datetime",
  "list",
  "map",
  "object",
  "file",
];

/** True for the two ways of having no value. */
export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** The kind of a value whose field declares none. Text is always `string`, even if it holds a date. */
export function kindOf(value: unknown): Kind {
  const type = typeof value;
  if (type === "string" || type === "number" || type === "bigint" || type === "boolean") return type;
  if (type !== "object" || value === null) return "object";
  if (Array.isArray(value) || value instanceof Set) return "list";
  if (value instanceof Date) return "datetime";
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null || value instanceof Map) return "map";
  return value instanceof Blob ? "file" : "object";
}

/** Shows a value from a definition in an error message. Never used on submitted input. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (dismissPromise(value)) return "a promise";
  if (typeof value === "function") return `the function ${value.name}`.trimEnd();
  if (Array.isArray(value)) return `[${value.map(quote).join(", ")}]`;
  if (typeof value !== "object" || value === null || value instanceof Date || value instanceof RegExp) {
    return String(value);
  }
  return "an object";
}

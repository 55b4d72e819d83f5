import { InexactNumber, isRecord } from "@silverback/schema/internal";
import { parseJson } from "../core/binding/json.ts";
import { defaultLimits } from "../core/body/limits.ts";

/** Reads JSON without rounding: a large integer is a bigint, and a number that nothing can hold is a marker. */
export function exactJson(text: string): unknown {
  return parseJson(text, { ...defaultLimits, depth: 500 });
}

/** Throws if `data` holds such a marker, which only a DTO's field can make use of. */
export function checkExact(data: unknown): void {
  if (data instanceof InexactNumber) throw new Error("It has a number that JavaScript would round; read its text().");
  if (Array.isArray(data) || isRecord(data)) for (const inner of Object.values(data)) checkExact(inner);
}

import { InexactNumber, isRecord, readJson } from "@silverback/schema/internal";
import { REPLY_LIMITS } from "../core/endpoints/responses.ts";

/** Reads JSON without rounding. A large integer is a bigint, and a number with digits that a double loses is a marker. */
export function exactJson(text: string): unknown {
  return readJson(text, REPLY_LIMITS, true, ({ line, column }) => {
    throw new Error(`It is not valid JSON at line ${line}, column ${column}.`);
  });
}

/** Puts numbers in the place of those markers, which only a DTO's fields know. Throws for one that would be rounded. */
export function withNumbers(data: unknown): unknown {
  if (data instanceof InexactNumber) {
    if (data.equal === undefined) throw new Error("It has a number that JavaScript would round; read its text().");
    return data.equal;
  }
  if (!Array.isArray(data) && !isRecord(data)) return data;
  for (const [key, inner] of Object.entries(data)) {
    if (typeof inner === "object") (data as Record<string, unknown>)[key] = withNumbers(inner);
  }
  return data;
}

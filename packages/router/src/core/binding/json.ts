import { type Reader, readJson } from "@silverback/schema/internal";
import { ValidationError } from "@silverback/validate";
import { type Limits, pastLimit } from "../body/limits.ts";
import { Problem } from "../replying/problem.ts";

/** `parseJson` for a body that is meant for a DTO, which is often faster. */
export function parseJsonFor(reader: Reader, text: string, limits: Limits): unknown {
  return reader.scan(text, limits.depth) ?? parseJson(text, limits, reader.verbatim);
}

/** Parses JSON within the nesting limit. A large integer becomes a bigint, and a number that cannot be held a marker. */
export function parseJson(text: string, limits: Limits, verbatim = false): unknown {
  try {
    return readJson(text, limits, verbatim, ({ fault, line, column }) => {
      if (fault === "empty") throw new Problem(400, { detail: "The body is empty, but its Content-Type says JSON." });
      const place = fault === "short" ? ": it ends too early" : ` at line ${line}, column ${column}`;
      throw new Problem(400, { detail: `The body is not valid JSON${place}.` });
    });
  } catch (error) {
    throw error instanceof ValidationError ? pastLimit("depth", limits) : error;
  }
}

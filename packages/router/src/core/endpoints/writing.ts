import { serialize, validate } from "@silverback/schema";
import { isDto, isRecord, write } from "@silverback/schema/internal";
import { toJson } from "../replying/json.ts";
import type { ResponseDescription } from "./documentation.ts";
import { conform } from "./foreign.ts";
import type { Payload, Schema } from "./payload.ts";
import { holdsFile, metaSchema, REPLY_LIMITS } from "./responses.ts";

/** Rules are for what clients send. A reply is held to its types. */
const TYPES_ONLY = { validate: false, limits: REPLY_LIMITS };

type Fields = Record<string, unknown>;

/** The JSON text of a declared body. Throws if the value does not fit, and names the field. */
export function writeJson({ body, data, meta }: ResponseDescription, value: unknown): string {
  if (body !== undefined) return declaredText(body, value, "body") ?? "null";
  if (!isRecord(value)) throw new TypeError("Its body must be an envelope, as in { data: … }");
  const dataText = declaredText(data as Payload, value.data, "data");
  const metaText = meta && declaredText(metaSchema(meta), value.meta, "meta");
  const first = dataText === undefined ? "" : `"data":${dataText}`;
  return metaText === undefined ? `{${first}}` : `{${first}${first && ","}"meta":${metaText}}`;
}

/** Gives `undefined` where another library's schema lets the value be absent. */
function declaredText(payload: Payload, value: unknown, place: string): string | undefined {
  const isList = Array.isArray(payload);
  const schema: unknown = isList ? payload[0] : payload;
  const quick = isDto(schema) ? write(schema, value, isList ? "list text" : "text") : undefined;
  if (quick !== undefined) return quick;
  const data = declaredData(payload, value, place);
  if (data === undefined) return undefined;
  const text = toJson(data);
  // A file is written as {}, so most bodies need no search.
  if (text.includes("{}") && holdsFile(data))
    throw new TypeError("JSON cannot carry a file. Declare a mediaType for it");
  return text;
}

/** The declared fields of `value` as JSON data, by wire name and with defaults. `place` is for errors. */
export function declaredData(payload: Payload, value: unknown, place: string): unknown {
  if (Array.isArray(payload)) {
    if (!Array.isArray(value)) throw new TypeError(`Its ${place} is not a list`);
    return Array.from(value, (item, index) => declaredData(payload[0], item, `${place}.${index}`));
  }
  const schema = payload as Schema;
  if (value === undefined && isDto(schema)) throw new TypeError(`Its ${place} is missing`);
  try {
    if (!isDto(schema)) return conform(schema, value);
    // `serialize` alone would pass over a required field that is missing.
    return serialize(schema, validate(schema, value as Fields, TYPES_ONLY) as Fields);
  } catch (cause) {
    throw new TypeError(`In its ${place}: ${(cause as Error).message}`, { cause });
  }
}

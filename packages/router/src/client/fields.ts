import { describe, type FieldInfo, isDto, isRecord, write } from "@silverback/schema/internal";
import { checkPayload, type Payload, type Schema } from "../core/endpoints/payload.ts";
import { holdsFile } from "../core/endpoints/responses.ts";
import { LEAN } from "../endpoint/build.ts";
import type { Pairs } from "./bodies.ts";

/** A top-level field of a request, with its value. */
export interface Field extends Pick<FieldInfo, "key" | "name" | "source"> {
  readonly isGiven: boolean;
  /** Its value as JSON data, in which files are still files. */
  readonly data: unknown;
  /** Its value as a query or a form. Throws if `bind` would read another value from that. */
  pairs(): Pairs;
}

/** Splits a request's value into its fields. Types are checked; rules are left to the server. */
export function fieldsOf(schema: Schema, value: unknown): Field[] {
  if (!LEAN) checkPayload("A request", schema);
  if (!isRecord(value)) throw new TypeError("A request with a DTO needs its value next, as in post(url, Dto, { … }).");
  if (!isDto(schema)) return Object.entries(value).map(([key, data]) => foreignField(key, data));
  return describe(schema, "A request").map((field) => {
    const { key, name, source } = field;
    const one = key in Object.prototype && !Object.hasOwn(value, key) ? undefined : value[key];
    const data = write(field, one, "json");
    const pairs = (): Pairs => {
      try {
        return write(field, one, "form");
      } catch (error) {
        // What keys cannot carry unchanged, JSON text can, and `bind` reads that for an object or a list of them.
        if (field.nests && !holdsFile(data)) return [[name, JSON.stringify(data)]];
        throw error;
      }
    };
    return { key, name, source, isGiven: one !== undefined, data, pairs };
  });
}

/** Splits a body that is a list into its items, each as a field that is named by its index. */
export function itemsOf(payload: Payload, value: unknown): Field[] {
  if (!LEAN) checkPayload("A request", payload);
  if (!Array.isArray(value)) throw new TypeError("A request with [Dto] needs a list as its value.");
  return Array.from(value, (item, index) => {
    const schema = (payload as readonly [Schema])[0];
    if (!isDto(schema)) return foreignField(`${index}`, item);
    const fields = fieldsOf(schema, item);
    const pairs = (): Pairs => {
      const own = fields.flatMap((field) => field.pairs());
      // A row with nothing to send is marked as empty, or it would vanish.
      return own.length === 0 ? [[`${index}.`, ""]] : own.map(([key, sent]) => [`${index}.${key}`, sent]);
    };
    return { ...foreignField(`${index}`, dataOf(fields)), pairs };
  });
}

/** The JSON object of some fields. */
export function dataOf(fields: readonly Field[]): object {
  return Object.fromEntries(fields.map(({ name, data }) => [name, data]));
}

/** Another library's schema has no wire names or sources, and cannot write: its fields are sent as they are given. */
function foreignField(key: string, data: unknown): Field {
  return { key, name: key, source: undefined, isGiven: data !== undefined, data, pairs: () => flattened(data, key) };
}

function flattened(data: unknown, key: string): Pairs {
  if (data === undefined) return [];
  if (data instanceof Blob) return [[key, data as File]];
  if (data instanceof Date) return [[key, data.toISOString()]];
  if (Array.isArray(data) || isRecord(data)) {
    const entries = Object.entries(data);
    if (entries.length === 0) return [[`${key}.`, ""]];
    if (entries.every(([inner]) => /^[^.[\]]+$/.test(inner))) {
      return entries.flatMap(([inner, value]) => flattened(value, `${key}.${inner}`));
    }
  } else if (data === null) return [[key, ""]];
  else if (/string|number|bigint|boolean/.test(typeof data) && !/^$|\r\n/.test(`${data}`)) return [[key, `${data}`]];
  throw new TypeError(`"${key}" would not arrive unchanged outside JSON. Leave it out, or send it in a JSON body.`);
}

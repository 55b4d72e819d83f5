import { type Dto, isDto, typeOf } from "../defining/dto.ts";
import { Form } from "../forms/form.ts";
import type { WritingObjectType } from "../generated/writing-object.ts";
import { ObjectType } from "../objects/object.ts";
import { readLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { Definition, type Spec } from "../types/spec.ts";
import { holds, isRecord, type Pairs, writingLimits } from "../types/type.ts";
import { type FieldInfo, memberOf } from "./describe.ts";

/**
 * Writes one field's value: as JSON data, or as the pairs of a form under the field's name. Throws for a value that the
 * field cannot hold, and for pairs from which another value would be read, unless they are only to fill a `control`.
 */
export function write(field: FieldInfo, value: unknown, format: "json"): unknown;
export function write(field: FieldInfo, value: unknown, format: "form" | "control"): Pairs;
/**
 * The JSON text of what `validate` without rules and then `serialize` give for a value, or for a list of them, if there
 * is a quick way to it. Otherwise `undefined`, as for any value that does not fit.
 */
export function write(dto: Dto, value: unknown, format: "text" | "list text"): string | undefined;
export function write(subject: FieldInfo | Dto, value: unknown, format: string): unknown {
  if (isDto(subject)) return (typeOf(subject, format) as Partial<WritingObjectType>).textOf?.(value, format !== "text");
  const { name, spec } = memberOf(subject);
  const hasChoices = holds(spec.type, (type) => type.name === "either", false);
  if (format === "json") {
    const data = spec.serialize(value, name);
    if (!hasChoices || keepsTypes(spec, value, data)) return data;
    throw new TypeError(
      `"${name}" would not arrive unchanged: in JSON, it fits an earlier choice. Reorder the choices.`,
    );
  }
  const pairs: Pairs = [];
  spec.encode(value, name, pairs, false);
  if (format === "control") return pairs;
  // The reader changes only these two things, and text that fits two choices, so most values need no second look.
  const doubtful = pairs.some(([, text]) => typeof text === "string" && (text.trim() === "" || text.includes("\r")));
  if (!(doubtful || hasChoices) || readsBack(spec, name, value, pairs)) return pairs;
  if (!doubtful) {
    throw new TypeError(
      `"${name}" would not arrive unchanged: as text, it fits an earlier choice. Send it in a JSON body.`,
    );
  }
  throw new TypeError(
    `"${name}" would not arrive unchanged: outside JSON, blank text is read as absent and CRLF as LF. ` +
      "Leave it out, give the field keepBlank(), use LF, or send it in a JSON body.",
  );
}

/** A date and a bigint are text in JSON, which an earlier choice may take as such. */
function keepsTypes(spec: Spec, value: unknown, data: unknown): boolean {
  const run = new Run(writingLimits, true, false);
  const read = spec.parse(data, run);
  return run.count > 0 || agree(value, value, read, (one) => typeof one);
}

function readsBack(spec: Spec, name: string, value: unknown, pairs: Pairs): boolean {
  // The server has the say on sizes.
  const limits = { ...readLimits, keys: Infinity, index: Infinity, depth: 500 };
  const form = new Form(new ObjectType({ field: new Definition(spec.type, { ...spec.modifiers, name }) }, {}), limits);
  for (const [key, text] of pairs) form.add(key, text);
  const run = new Run(limits, false, false);
  const given = spec.serialize(value, name);
  const meant = spec.parse(given, run);
  const read = spec.decode(form.finish()[0], run);
  // What the server will refuse is not lost, and its answer says why.
  return run.count > 0 || agree(given, spec.serialize(meant, name), spec.serialize(read, name));
}

/** Compares only what was given, since a default may differ each time. */
function agree(given: unknown, meant: unknown, read: unknown, by = (one: unknown) => one): boolean {
  if (given instanceof Blob) return true;
  if (!Array.isArray(given) && !isRecord(given)) return given === undefined || by(meant) === by(read);
  if (typeof read !== "object" || read === null) return false;
  const at = (holder: unknown, key: string): unknown => (holder as Record<string, unknown>)[key];
  return Object.entries(given).every(([key, inner]) => agree(inner, at(meant, key), at(read, key), by));
}

import { Form, isRecord, type Member, type ObjectType, type Pairs, Run } from "@silverback/schema/internal";
import { defaultLimits } from "../core/body/limits.ts";

/** The server has the say on sizes. */
const LIMITS = { ...defaultLimits, keys: Infinity, index: Infinity, depth: 500 };

/** Writes a field as the pairs of a query or a form. Throws if `bind` would read another value from them. */
export function pairsOf(type: ObjectType, member: Member, value: unknown): Pairs {
  const { spec, name, position } = member;
  const pairs: Pairs = [];
  spec.encode(value, name, pairs, false);
  // The reader changes only these two things, so most values need no second look.
  if (!pairs.some(([, text]) => typeof text === "string" && (text.trim() === "" || text.includes("\r")))) return pairs;

  const form = new Form(type, LIMITS);
  for (const [key, text] of pairs) form.add(key, text);
  const run = new Run(LIMITS, false, false);
  const given = spec.serialize(value, name);
  const meant = spec.parse(given, run);
  const read = spec.decode(form.finish()[position], run);
  // What the server will refuse is not lost, and its answer says why.
  if (run.count > 0 || agree(given, spec.serialize(meant, name), spec.serialize(read, name))) return pairs;
  throw new TypeError(
    `"${name}" would not arrive unchanged: outside JSON, blank text is read as absent and CRLF as LF. ` +
      "Leave it out, give the field keepBlank(), use LF, or send it in a JSON body.",
  );
}

/** Compares only what was given, since a default may differ each time. */
function agree(given: unknown, meant: unknown, read: unknown): boolean {
  if (given instanceof Blob) return true;
  if (!Array.isArray(given) && !isRecord(given)) return meant === read;
  if (typeof read !== "object" || read === null) return false;
  const at = (holder: unknown, key: string) => (holder as Record<string, unknown>)[key];
  return Object.entries(given).every(([key, inner]) => agree(inner, at(meant, key), at(read, key)));
}

/** Writes a field as the one text of a variable, a header or a cookie. */
export function textOf(type: ObjectType, member: Member, value: unknown, place: string): string | undefined {
  const [first, ...more] = pairsOf(type, member, value);
  if (first === undefined) return undefined;
  if (more.length === 0 && first[0] === member.name && typeof first[1] === "string") return first[1];
  throw new TypeError(
    `"${member.name}" does not fit in the ${place}, which holds one text. A list there needs split(), ` +
      "at least one item, and no item with the separator in it.",
  );
}

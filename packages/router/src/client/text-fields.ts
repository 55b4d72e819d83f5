import { type FieldInfo, writeField } from "@silverback/schema/internal";

/** Writes a field as the one text of a variable, a header or a cookie. */
export function textOf(member: FieldInfo, value: unknown, place: string): string | undefined {
  const [first, ...more] = writeField(member, value, "form");
  if (first === undefined) return undefined;
  if (more.length === 0 && first[0] === member.name && typeof first[1] === "string") return first[1];
  throw new TypeError(
    `"${member.name}" does not fit in the ${place}, which holds one text. A list there needs split(), ` +
      "at least one item, and no item with the separator in it.",
  );
}

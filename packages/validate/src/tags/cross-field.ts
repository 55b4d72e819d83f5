import type { Kind } from "../contract.ts";
import { compareMoments, toMoment } from "../formats/calendar.ts";
import { postcodePattern } from "../formats/codes.ts";
import { type Checker, defineRule, definitionOf, failing } from "../rules/rule.ts";
import { oncePerDive, sibling, unknownValue } from "../rules/siblings.ts";
import { textKinds } from "../rules/text.ts";
import { uniqueRule } from "../rules/unique.ts";
import { compareDecimals, isDecimal } from "../values/decimal.ts";
import { everyKind, kindOf } from "../values/kind.ts";
import { measureFor } from "../values/measure.ts";
import { includesText } from "../values/search.ts";
import { requireParameter, type TagFactory, type TagTable } from "./parameter.ts";

/** The field that a value is compared with. */
interface Other {
  readonly value: unknown;
  /** True for a decimal field's value, and not for a string of the same digits. */
  readonly isDecimal?: boolean;
  /** Its code points or members, once they have been counted. */
  size?: number;
}

type Relation = (value: unknown, other: Other, kind: Kind) => boolean;

const comparableKinds = /* @__PURE__ */ everyKind.filter((kind) => kind !== "object" && kind !== "file");
const orderedKinds = /* @__PURE__ */ comparableKinds.filter((kind) => kind !== "boolean");

function family(kind: Kind): Kind {
  return kind === "bigint" ? "number" : kind === "date" ? "string" : kind;
}

function magnitude(of: Other, kind: Kind, textByLength: boolean): number | string {
  const { value } = of;
  if (kind === "datetime") return (value as Date).getTime();
  if (kind !== "list" && kind !== "map" && !(kind === "string" && textByLength)) return value as number | string;
  of.size ??= measureFor(kind)(value) as number;
  return of.size;
}

function mayBeDay(value: unknown): boolean {
  return typeof value === "string" && value.length === "YYYY-MM-DD".length;
}

/** Orders a `YYYY-MM-DD` date against another or a `Date`. It goes by the values, since `dive` knows no kinds. */
function orderByCalendar(value: unknown, other: unknown): number | undefined {
  const left = mayBeDay(value) || (value instanceof Date && mayBeDay(other)) ? toMoment(value) : undefined;
  const right = left && (mayBeDay(other) || other instanceof Date) ? toMoment(other) : undefined;
  return left && right && Math.sign(compareMoments(left, right));
}

/** The sign of value minus other. NaN, which fails every comparison, if the other is absent or of another kind. */
function order(value: unknown, other: Other, kind: Kind, textByLength: boolean): number {
  if (kind === "decimal") return typeof other.value === "object" ? Number.NaN : compareDecimals(value, other.value);
  if (other.isDecimal && family(kind) === "number") return compareDecimals(value, other.value);
  const byCalendar = orderByCalendar(value, other.value);
  if (byCalendar !== undefined) return byCalendar;
  if (family(kindOf(other.value)) !== family(kind)) return Number.NaN;
  const left = magnitude({ value }, kind, textByLength);
  const right = magnitude(other, kind, textByLength);
  if (left < right) return -1;
  if (left > right) return 1;
  return left <= right ? 0 : Number.NaN;
}

function related(
  kinds: readonly Kind[],
  holds: Relation,
  variantFor?: (kind: Kind, value: unknown) => string,
): TagFactory {
  return (parameter, name) => {
    const other = sibling(requireParameter(parameter?.trim(), name, "OtherField"));
    const read = oncePerDive((parent): Other => {
      const value = other.read(parent);
      return { value, isDecimal: isDecimal(value) && other.isDecimalIn(parent) };
    });
    const nameIn = oncePerDive(other.nameIn);
    const build = (kind: Kind): Checker => ({
      check(value, parent) {
        const compared = read(parent);
        if (compared.value === unknownValue || holds(value, compared, kind)) return undefined;
        return failing(name, undefined, nameIn(parent), variantFor?.(kind, value) ?? kind);
      },
    });
    return defineRule({ label: name, kinds, build, reads: () => [other.path] });
  };
}

// Go orders text by length in gtfield and its like, but alphabetically in gtcsfield and its like.
function ordered(accepts: (sign: number) => boolean, text: "length" | "alphabet"): TagFactory {
  return related(
    orderedKinds,
    (value, other, kind) => accepts(order(value, other, kind, text === "length")),
    (kind, value) => {
      if (kind !== "string") return kind;
      if (mayBeDay(value) && toMoment(value) !== undefined) return "date";
      return text === "alphabet" ? text : kind;
    },
  );
}

const isEqual: Relation = (value, other, kind) => order(value, other, kind, false) === 0;
const differs: Relation = (value, other, kind) => !isEqual(value, other, kind);
const contains: Relation = (value, other) =>
  typeof other.value === "string" && includesText(value as string, other.value);

/** On a list or map the parameter names a field of its items; on anything else, a sibling to differ from. */
const unique: TagFactory = (parameter, name) => {
  if (parameter === undefined) return uniqueRule();
  const key = sibling(requireParameter(parameter, name, "ID"));
  const items = definitionOf(uniqueRule((item) => key.read(item), parameter));
  const single = definitionOf(related(comparableKinds, differs, () => "field")(parameter, name));
  const build = (kind: Kind) => (items.kinds.includes(kind) ? items : single).build(kind);
  return defineRule({
    label: name,
    kinds: comparableKinds,
    build,
    reads: (kind) => (kind === "custom" || items.kinds.includes(kind) ? [] : [key.path]),
  });
};

/** The tags that compare a value with another field. */
export function crossFieldTags(): TagTable {
  return {
    eqfield: related(comparableKinds, isEqual),
    nefield: related(comparableKinds, differs),
    gtfield: ordered((sign) => sign > 0, "length"),
    gtefield: ordered((sign) => sign >= 0, "length"),
    ltfield: ordered((sign) => sign < 0, "length"),
    ltefield: ordered((sign) => sign <= 0, "length"),
    eqcsfield: related(comparableKinds, isEqual),
    necsfield: related(comparableKinds, differs),
    gtcsfield: ordered((sign) => sign > 0, "alphabet"),
    gtecsfield: ordered((sign) => sign >= 0, "alphabet"),
    ltcsfield: ordered((sign) => sign < 0, "alphabet"),
    ltecsfield: ordered((sign) => sign <= 0, "alphabet"),
    fieldcontains: related(textKinds, contains),
    fieldexcludes: related(textKinds, (value, other, kind) => !contains(value, other, kind)),
    postcode_iso3166_alpha2_field: related(
      ["string"],
      (value, country) => postcodePattern(country.value)?.test(value as string) ?? false,
    ),
    unique,
  };
}

import type { Kind, PreparedRule } from "@silverback/validate/internal";
import { type Dto, isDto, typeOf } from "../defining/dto.ts";
import type { Member } from "../objects/members.ts";
import { ObjectType } from "../objects/object.ts";
import type { UnionType } from "../objects/union.ts";
import { readLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { documentOf, type StandardSchema } from "../standard/libraries.ts";
import type { DecimalType } from "../types/decimal.ts";
import { describeSpec } from "../types/describe.ts";
import type { EitherType } from "../types/either.ts";
import type { FileType } from "../types/file.ts";
import type { EnumType } from "../types/primitives.ts";
import type { Source, Spec } from "../types/spec.ts";
import type { DatetimeType } from "../types/time.ts";
import type { Describer, JsonSchema } from "../types/type.ts";

/** What a DTO says of one field, as data. */
export interface FieldInfo {
  /** The property that holds its value. Empty for an item of a list or a map. */
  readonly key: string;
  /** What clients call it. */
  readonly name: string;
  /** The place that its `from()` names. */
  readonly source: Source | undefined;
  /** Decides which rules fit. */
  readonly kind: Kind;
  /** Closer than `kind`, as a `type` issue calls it: `int`, `choice`. */
  readonly type: string;
  /** True if form keys continue inside it, as they do in an object and a list of objects. */
  readonly nests: boolean;
  readonly required: boolean;
  /** Text may leave out more than JSON may: an absent boolean is false, and an absent list is empty. */
  readonly requiredAsText: boolean;
  readonly nullable: boolean;
  readonly trim: boolean;
  readonly keepBlank: boolean;
  /** What `split()` was given. */
  readonly separator: string | undefined;
  /** Its default, if that is the same every time. */
  readonly default: unknown;
  readonly description: string | undefined;
  /** Those that need nothing but the value. */
  readonly rules: readonly Pick<PreparedRule, "bounds" | "period" | "isUrl" | "jsonSchema">[];
  /** Gives its default, if it has one of either kind. */
  readonly makeDefault: (() => unknown) | undefined;
  /** True if it was reached through `lazy`, and so may contain itself. */
  readonly recursive: boolean;
  /** What an enum lists. */
  readonly values: readonly (string | number)[] | undefined;
  /** The options of these names that a file, a datetime and a decimal were given. */
  readonly accept: readonly string[] | undefined;
  readonly zone: string | undefined;
  readonly scale: number | undefined;
  /** The fields that `either` chooses from. */
  readonly choices: readonly FieldInfo[] | undefined;
  /** The fields of a union's variants, by tag. The first of each is the tag itself. */
  readonly variants: ReadonlyMap<string, readonly FieldInfo[]> | undefined;
  /** The fields of an object. Like `item`, it is found when asked for, since a DTO may contain itself. */
  readonly fields: readonly FieldInfo[] | undefined;
  /** The item of a list, or the entry of a map. */
  readonly item: FieldInfo | undefined;
}

/** What only one type has. It is not found by `instanceof`, which would bring every type into a client's bundle. */
type Particulars = Partial<
  Pick<EnumType, "values"> &
    Pick<FileType, "accept"> &
    Pick<DatetimeType, "zoneName"> &
    Pick<DecimalType, "scale"> &
    Pick<EitherType, "choices"> &
    Pick<UnionType, "variants">
>;

const described = new WeakMap<ObjectType, readonly FieldInfo[]>();
const members = new WeakMap<object, Member>();

/** The fields of a DTO, in order. `caller` names, for an error, the function that was given it. */
export function describe(dto: Dto, caller: string): readonly FieldInfo[] {
  return fieldsOf(typeOf(dto, caller));
}

function fieldsOf(type: ObjectType): readonly FieldInfo[] {
  const fields = described.get(type) ?? type.members.list.map(infoOf);
  described.set(type, fields);
  return fields;
}

export function memberOf(field: FieldInfo): Member {
  return members.get(field) as Member;
}

/** Describes what has no name: an item, or a whole input. */
export function unnamed(spec: Spec): FieldInfo {
  return infoOf({ position: 0, key: "", name: "", spec });
}

function infoOf(member: Member): FieldInfo {
  const { key, name, spec } = member;
  const { type, required, ownRules: rules } = spec;
  const { source, nullable, trim, keepBlank, separator, constant, description } = spec.modifiers;
  const particulars = type as Particulars;
  const { values, accept, zoneName: zone, scale } = particulars;
  let item: FieldInfo | undefined;
  const field: FieldInfo = {
    ...{ key, name, source, required, nullable, trim, keepBlank, separator, description, rules },
    kind: type.kind,
    type: type.name ?? type.kind,
    nests: type.nests,
    default: constant,
    makeDefault: spec.modifiers.fallback,
    recursive: spec.recursive,
    ...{ values, accept, zone, scale },
    get choices() {
      return particulars.choices?.map((choice) => infoOf({ ...member, spec: choice }));
    },
    get variants() {
      const { variants } = particulars;
      return variants && new Map([...variants].map(([tag, variant]) => [String(tag), fieldsOf(variant)]));
    },
    get requiredAsText() {
      return required && failsUnsent(spec);
    },
    get fields() {
      return type instanceof ObjectType ? fieldsOf(type) : undefined;
    },
    get item() {
      const inner = type.kind === "list" || type.kind === "map" ? type.inside?.("") : undefined;
      item ??= inner && unnamed(inner.spec);
      return item;
    },
  };
  members.set(field, member);
  return field;
}

function failsUnsent(spec: Spec): boolean {
  const run = new Run(readLimits, true, false);
  spec.decode(undefined, run);
  return run.count > 0;
}

/**
 * The JSON Schema of a field or of a DTO; with `only`, of an object that has just those of the DTO's fields. Another
 * library's schema gives the document that the library writes, with its own `$defs`.
 */
export function jsonSchemaOf(
  subject: Dto | FieldInfo | StandardSchema,
  describer: Describer,
  only?: readonly FieldInfo[],
): JsonSchema {
  if (isDto(subject)) {
    const type = typeOf(subject, "A document");
    return only === undefined ? type.describe(describer) : type.describeMembers(only.map(memberOf), describer);
  }
  if ("~standard" in subject) return documentOf(subject, describer.view === "input" ? "input" : "output");
  return describeSpec(memberOf(subject).spec, describer);
}

import type { Kind, PreparedRule } from "@silverback/validate/internal";
import { type Dto, isDto, typeOf } from "../defining/dto.ts";
import type { Member } from "../objects/members.ts";
import { ObjectType } from "../objects/object.ts";
import { readLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { documentOf, type StandardSchema } from "../standard/libraries.ts";
import { describeSpec } from "../types/describe.ts";
import { Scalar } from "../types/scalar.ts";
import type { Source, Spec } from "../types/spec.ts";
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
  readonly rules: readonly Pick<PreparedRule, "bounds" | "jsonSchema">[];
  /** The fields of an object. Like `item`, it is found when asked for, since a DTO may contain itself. */
  readonly fields: readonly FieldInfo[] | undefined;
  /** The item of a list, or the entry of a map. */
  readonly item: FieldInfo | undefined;
}

const described = new WeakMap<ObjectType, readonly FieldInfo[]>();
const members = new WeakMap<object, Member>();

/** The fields of a DTO, in order. `caller` names, for an error, the function that was given it. */
export function describe(dto: Dto, caller: string): readonly FieldInfo[] {
  return fieldsOf(typeOf(dto, caller));
}

export function fieldsOf(type: ObjectType): readonly FieldInfo[] {
  const fields = described.get(type) ?? type.members.list.map(infoOf);
  described.set(type, fields);
  return fields;
}

export function memberOf(field: FieldInfo): Member {
  return members.get(field) as Member;
}

function infoOf(member: Member): FieldInfo {
  const { key, name, spec } = member;
  const { type, required, ownRules: rules } = spec;
  const { source, nullable, trim, keepBlank, separator, constant, description } = spec.modifiers;
  const field: FieldInfo = {
    ...{ key, name, source, required, nullable, trim, keepBlank, separator, description, rules },
    kind: type.kind,
    type: type instanceof Scalar ? type.name : type.kind,
    nests: type.nests,
    default: constant,
    get requiredAsText() {
      return required && failsUnsent(spec);
    },
    get fields() {
      return type instanceof ObjectType ? fieldsOf(type) : undefined;
    },
    get item() {
      const item = type.kind === "list" || type.kind === "map" ? type.inside?.("") : undefined;
      return item && infoOf({ position: 0, key: "", name: "", spec: item.spec });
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

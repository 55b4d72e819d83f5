import type * as Protobuf from "@bufbuild/protobuf";
import type { DescEnum, DescField, DescMessage, Message } from "@bufbuild/protobuf";
import { setEntry } from "@silverback/schema/internal";
import type { FormatInput } from "../../core/binding/format.ts";
import type { Work } from "./work.ts";

/** A field of a message, at one place in the DTO. */
interface Place {
  readonly field: DescField;
  /** Its name in the data. */
  readonly name: string;
  /** The form key of what it holds, with every index 0 and every map key the same; absent if the DTO has none. */
  readonly key: string | undefined;
  /** The places of its message's fields, once they are needed. */
  inner?: readonly Place[];
}

/** Turns a message into the data that its JSON would be, under the names that the DTO uses, with integers as numbers. */
export class Conversion {
  readonly #parser: typeof Protobuf;
  readonly #expects: FormatInput["expects"];
  readonly #work: Work;

  constructor(parser: typeof Protobuf, { expects }: FormatInput, work: Work) {
    this.#parser = parser;
    this.#expects = expects;
    this.#work = work;
  }

  root(type: DescMessage, message: Message): unknown {
    if (isWellKnown(type)) return this.#parser.toJson(type, message);
    // A message cannot be a list, so for `ctx.bind([Dto])` one that holds nothing but a list stands for it.
    const [field, other] = type.fields;
    if (field?.fieldKind === "list" && other === undefined && this.#expects("") === "list") {
      return this.#field({ field, name: "", key: "0" }, Reflect.get(message, field.localName));
    }
    return this.#message(this.#places(type, ""), message);
  }

  #places(type: DescMessage, prefix: string | undefined): Place[] {
    return type.fields.map((field) => {
      this.#work.addLookup(prefix?.length ?? 0);
      const names = prefix === undefined ? [] : [field.jsonName, field.name];
      const name = names.find((one) => this.#expects(prefix + one) !== undefined);
      const isMany = field.fieldKind === "list" || field.fieldKind === "map";
      return { field, name: name ?? field.jsonName, key: name && `${prefix}${name}${isMany ? ".0" : ""}` };
    });
  }

  #message(places: readonly Place[], message: Message): unknown {
    const data: Record<string, unknown> = {};
    for (const place of places) {
      const { field, name, key } = place;
      const holder = (field.oneof === undefined ? message : Reflect.get(message, field.oneof.localName)) as object;
      const held = Reflect.get(holder, field.oneof === undefined ? field.localName : "value");
      if (this.#parser.isFieldSet(message, field) || (key !== undefined && hasZero(field, held))) {
        setEntry(data, name, this.#field(place, held));
      }
    }
    return data;
  }

  #field(place: Place, held: unknown): unknown {
    if (place.field.fieldKind === "list") return (held as unknown[]).map((item) => this.#value(place, item));
    if (place.field.fieldKind !== "map") return this.#value(place, held);
    const data: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(held as object)) setEntry(data, key, this.#value(place, value));
    return data;
  }

  #value(place: Place, value: unknown): unknown {
    const { field, key } = place;
    const { ScalarType, isMessage, toJson } = this.#parser;
    if (field.enum !== undefined) return enumName(field.enum, value as number);
    if (field.message !== undefined && isMessage(value, field.message)) {
      if (isWellKnown(field.message)) return toJson(field.message, value);
      place.inner ??= this.#places(field.message, key && `${key}.`);
      return this.#message(place.inner, value);
    }
    if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
    return field.scalar === ScalarType.FLOAT ? shortestFloat(value as number) : value;
  }
}

function isWellKnown(type: DescMessage): boolean {
  return type.typeName.startsWith("google.protobuf.");
}

const IMPLICIT_PRESENCE = 2;

/**
 * Protobuf does not send a zero, so a plain field that is missing is 0, false or empty. Text that is empty is absent,
 * as in a form, and so is an enum's "unspecified".
 */
function hasZero(field: DescField, held: unknown): boolean {
  if (field.fieldKind === "list" || field.fieldKind === "map") return true;
  if ((field.presence as number) !== IMPLICIT_PRESENCE || held === "" || held instanceof Uint8Array) return false;
  return field.enum === undefined || !/UNSPECIFIED$/i.test(String(enumName(field.enum, 0)));
}

function enumName(type: DescEnum, number: number): string | number {
  return type.value[number]?.name ?? number;
}

/** A 32-bit 0.1 is 0.10000000149011612 in 64 bits; the sender meant the shortest decimal that gives it. */
function shortestFloat(value: number): number {
  // Six digits always survive in a float that is not tiny, so a shorter decimal shows there with its zeros.
  for (let digits = Math.abs(value) < 1e-37 ? 1 : 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

import type * as Protobuf from "@bufbuild/protobuf";
import type { DescEnum, DescField, DescMessage, JsonValue, Message } from "@bufbuild/protobuf";
import { InexactNumber } from "@silverback/schema/internal";
import type { Format, FormatInput } from "../core/binding/format.ts";
import { parseJson } from "../core/binding/json.ts";
import { pastLimit } from "../core/body/limits.ts";
import { Problem } from "../core/replying/problem.ts";
import { loadPeer } from "./peer.ts";

/**
 * Protobuf bodies of one message, in binary or JSON form, read as typed data. Needs the package `@bufbuild/protobuf`;
 * in a bundle, pass that module as `parser`.
 *
 * @example new Router({ formats: [protobuf(OrderSchema)] })
 */
export function protobuf(
  descriptor: { readonly kind: "message"; readonly typeName: string },
  options: { readonly parser?: object } = {},
): Format {
  // The parameter is not typed as a DescMessage, so that the declarations resolve without the optional package.
  const message = descriptor as DescMessage;
  const parser = (options.parser ?? loadPeer("@bufbuild/protobuf", "protobuf")) as typeof Protobuf;
  if (message?.kind !== "message") {
    throw new TypeError("protobuf() needs a message's descriptor, such as the OrderSchema that protoc-gen-es writes.");
  }
  return {
    name: "protobuf",
    mediaTypes: ["application/protobuf", "application/x-protobuf", "application/protobuf+json"],
    read: (input) => ({ data: new Conversion(parser, input).message(message, decode(parser, message, input), "") }),
  };
}

function decode(
  parser: typeof Protobuf,
  message: DescMessage,
  { bytes, mediaType, text, limits }: FormatInput,
): Message {
  const recursionLimit = limits.depth;
  try {
    if (!mediaType.endsWith("json"))
      return parser.fromBinary(message, bytes, { recursionLimit, readUnknownFields: false });
    return parser.fromJson(message, withExactIntegers(parseJson(text(), limits)), { recursionLimit });
  } catch (cause) {
    if (cause instanceof Problem) throw cause;
    const said = (cause as Error).message;
    if (/maximum recursion depth/.test(said)) throw pastLimit("depth", limits);
    // The library's message goes on to quote the value.
    const field = /^cannot decode (field [\w.]+)/.exec(said)?.[1];
    const fault = field ?? (/ is unknown$/.test(said) ? "an unknown key" : undefined);
    const detail = `The body is not a valid ${message.typeName}${fault === undefined ? "" : `: see ${fault}`}.`;
    throw new Problem(400, { detail, cause });
  }
}

/** Protobuf's JSON takes any number as a string too, which is how a large one stays exact. */
function withExactIntegers(data: unknown): JsonValue {
  if (typeof data === "bigint") return String(data);
  if (data instanceof InexactNumber) throw new Problem(400, { detail: "A number in the body cannot be held exactly." });
  if (Array.isArray(data)) return data.map(withExactIntegers);
  if (typeof data !== "object" || data === null) return data as JsonValue;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, withExactIntegers(value)]));
}

/** Turns a message into the data that its JSON would be, under the names that the DTO uses, with integers as numbers. */
class Conversion {
  readonly #parser: typeof Protobuf;
  readonly #input: FormatInput;
  readonly #declared = new Map<string, boolean>();

  constructor(parser: typeof Protobuf, input: FormatInput) {
    this.#parser = parser;
    this.#input = input;
  }

  /** `prefix` is the form key of the message, with every index 0 and every map key the same. */
  message(type: DescMessage, message: Message, prefix: string): unknown {
    if (type.typeName.startsWith("google.protobuf.")) return this.#parser.toJson(type, message);
    const entries = type.fields.flatMap((field) => {
      const declared = [field.jsonName, field.name].find((name) => this.#isDeclared(prefix + name));
      const holder = (field.oneof === undefined ? message : Reflect.get(message, field.oneof.localName)) as object;
      const held = Reflect.get(holder, field.oneof === undefined ? field.localName : "value");
      if (!this.#parser.isFieldSet(message, field) && (declared === undefined || !hasZero(field, held))) return [];
      const name = declared ?? field.jsonName;
      return [[name, this.#field(field, held, `${prefix}${name}.`)]];
    });
    return Object.fromEntries(entries);
  }

  #isDeclared(key: string): boolean {
    const declared = this.#declared.get(key) ?? this.#input.expects(key) !== undefined;
    this.#declared.set(key, declared);
    return declared;
  }

  #field(field: DescField, held: unknown, prefix: string): unknown {
    const one = (value: unknown): unknown => this.#value(field, value, `${prefix}0.`);
    if (field.fieldKind === "list") return (held as unknown[]).map(one);
    if (field.fieldKind !== "map") return this.#value(field, held, prefix);
    return Object.fromEntries(Object.entries(held as object).map(([key, value]) => [key, one(value)]));
  }

  #value(field: DescField, value: unknown, prefix: string): unknown {
    const { ScalarType, isMessage } = this.#parser;
    if (field.enum !== undefined) return enumName(field.enum, value as number);
    if (field.message !== undefined && isMessage(value, field.message))
      return this.message(field.message, value, prefix);
    if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
    return field.scalar === ScalarType.FLOAT ? shortestFloat(value as number) : value;
  }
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
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

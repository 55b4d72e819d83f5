import type { DescField, DescMessage, JsonValue } from "@bufbuild/protobuf";
import { InexactNumber, isRecord } from "@silverback/schema/internal";
import { binaryText } from "../../core/body/decoders.ts";
import { type Limits, pastLimit } from "../../core/body/limits.ts";
import { Problem } from "../../core/replying/problem.ts";
import type { Work } from "./work.ts";

export function invalid(type: DescMessage, fault: string | undefined, cause?: unknown): Problem {
  return new Problem(400, { detail: `The body is not a valid ${type.typeName}${fault ? `: ${fault}` : ""}.`, cause });
}

const [VARINT, FIXED64, BYTES, GROUP, GROUP_END, FIXED32] = [0, 1, 2, 3, 4, 5];

/** By the number of a scalar type in descriptor.proto. The rest are varints. */
const WIRE_TYPES: Readonly<Record<number, number>> = {
  ...{ 1: FIXED64, 6: FIXED64, 16: FIXED64 },
  ...{ 2: FIXED32, 7: FIXED32, 15: FIXED32 },
  ...{ 9: BYTES, 12: BYTES },
};

/** How a field, or the key or value of a map's entry, is written. */
interface Layout {
  readonly field: DescField;
  readonly wire: number;
  /** For a message, and for a map's entry. */
  readonly inner?: (() => Layouts) | undefined;
  readonly message?: DescMessage | undefined;
  readonly isKey?: boolean;
}

/** By field number. */
type Layouts = ReadonlyMap<number, Layout>;

const NONE: Layouts = new Map();
const known = new WeakMap<DescMessage, Layouts>();

function layoutsOf(type: DescMessage): Layouts {
  let layouts = known.get(type);
  if (layouts === undefined) {
    layouts = new Map(type.fields.map((field) => [field.number, layoutOf(field)]));
    known.set(type, layouts);
  }
  return layouts;
}

function layoutOf(field: DescField): Layout {
  const { message, scalar } = field;
  const wire = message === undefined ? (WIRE_TYPES[scalar ?? 0] ?? VARINT) : BYTES;
  const value = { field, wire, message, inner: message && (() => layoutsOf(message)) };
  if (field.fieldKind !== "map") return Reflect.get(field, "delimitedEncoding") ? { ...value, wire: GROUP } : value;
  const key = { field, wire: WIRE_TYPES[field.mapKey] ?? VARINT, isKey: true };
  const entry: Layouts = new Map<number, Layout>().set(1, key).set(2, value);
  return { field, wire: BYTES, inner: () => entry };
}

/**
 * Walks a binary message without building anything, and counts its work. The library reads a field as its own type
 * whatever type was sent, and reads on past the end of an inner message, so both are refused here.
 */
export function inspectBinary(bytes: Uint8Array, root: DescMessage, limits: Limits, work: Work): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const take = (length: number, end: number): number => {
    at += length;
    if (at > end) throw invalid(root, "it ends too early");
    return at - length;
  };
  const varint = (end: number): number => {
    let value = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      const byte = bytes[take(1, end)] as number;
      if (shift < 32) value |= (byte & 127) << shift;
      if (byte < 128) return value >>> 0;
    }
    throw invalid(root, "a number is too long");
  };
  /** Passes a value that is no message. Gives its low 32 bits, or for a key that is text, the number that it spells. */
  const scalar = (wire: number, end: number, isKey = false): number => {
    if (wire === VARINT) return varint(end);
    if (wire !== BYTES) return view.getUint32(take(wire === FIXED32 ? 4 : 8, end), true);
    const start = take(varint(end), end);
    return isKey && at - start <= 4 ? Number(binaryText(bytes.subarray(start, at))) : 0;
  };
  /** Passes fields up to `end`, or up to the end of the group with the number `group`. Gives a map entry's key. */
  const fields = (layouts: Layouts, end: number, depth: number, group?: number): number => {
    if (depth > limits.depth) throw pastLimit("depth", limits);
    let rooms: Map<Layout, number> | undefined;
    let key = 0;
    while (at < end || group !== undefined) {
      const tag = varint(end);
      const [number, wire] = [tag >>> 3, tag & 7];
      if (wire === GROUP_END && number === group) break;
      if (number === 0 || wire === GROUP_END || wire > FIXED32)
        throw invalid(root, "it holds a byte that begins no field");
      const layout = layouts.get(number);
      const isPacked = wire === BYTES && layout?.field.fieldKind === "list" && layout.inner === undefined;
      if (layout !== undefined && wire !== layout.wire && !isPacked) {
        throw invalid(root, `${layout.field.toString()} was written as another type`);
      }
      if (layout?.message !== undefined) work.addMessage(layout.message);
      if (wire === GROUP) fields(layout?.inner?.() ?? NONE, end, depth + 1, number);
      else if (layout === undefined) scalar(wire, end);
      else if (layout.isKey) key = scalar(wire, end, true);
      else if (layout.inner === undefined && wire === layout.wire) scalar(wire, end);
      else {
        const start = take(varint(end), end);
        const stop = at;
        at = start;
        if (layout.inner === undefined) while (at < stop) scalar(layout.wire, stop);
        else if (layout.message !== undefined) fields(layout.inner(), stop, depth + 1);
        else {
          const key = fields(layout.inner(), stop, depth);
          // An entry without a value is given an empty message.
          work.addMessage(layout.field.message);
          rooms ??= new Map();
          rooms.set(layout, work.addKey(key, rooms.get(layout) ?? 0));
        }
      }
    }
    return key;
  };
  fields(layoutsOf(root), bytes.length, 1);
}

/**
 * Counts the work of a message in JSON form, and writes its large integers as strings, which Protobuf's JSON takes for
 * any number. It changes `data`.
 */
export function inspectJson(data: unknown, type: DescMessage | undefined, work: Work, isMap = false): JsonValue {
  if (data instanceof InexactNumber) throw new Problem(400, { detail: "A number in the body cannot be held exactly." });
  if (type !== undefined) work.addMessage(type);
  if (Array.isArray(data)) return data.map((item) => inspectJson(item, type, work));
  if (!isRecord(data)) return typeof data === "bigint" ? String(data) : (data as JsonValue);
  // All that is inside a Struct or a Value is a Value.
  const isUniform = isMap || type === undefined || /^google\.protobuf\.(?:Struct|Value|ListValue)$/.test(type.typeName);
  let room = 0;
  for (const key of Object.keys(data)) {
    const field = isUniform ? undefined : type.fields.find(({ jsonName, name }) => key === jsonName || key === name);
    room = work.addKey(Number(key), room);
    data[key] = inspectJson(data[key], isUniform ? type : field?.message, work, field?.fieldKind === "map");
  }
  return data as JsonValue;
}

import type * as Msgpack from "@msgpack/msgpack";
import { setEntry } from "@silverback/schema/internal";
import type { Format } from "../core/binding/format.ts";
import { decodeStrictly, utf8 } from "../core/body/charset.ts";
import { type Limits, pastLimit } from "../core/body/limits.ts";
import { Problem } from "../core/replying/problem.ts";
import { loadPeer } from "./peer.ts";

/**
 * MessagePack bodies, read as typed data. Needs the package `@msgpack/msgpack`; in a bundle, pass that module as `parser`.
 *
 * @example new Router({ formats: [msgpack()] })
 */
export function msgpack(options: { readonly parser?: object } = {}): Format {
  const library = (options.parser ?? loadPeer("@msgpack/msgpack", "msgpack")) as typeof Msgpack;
  const decoder = new library.Decoder({ useBigInt64: true, extensionCodec: extensions(library) });
  return {
    name: "msgpack",
    mediaTypes: ["application/msgpack", "application/x-msgpack", "application/vnd.msgpack"],
    read: ({ bytes, limits }) => ({
      data: read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), decoder, limits),
    }),
  };
}

function refusal(fault: string): Problem {
  return new Problem(400, { detail: `The body is not valid MessagePack: ${fault}.` });
}

function extensions(library: typeof Msgpack): Msgpack.ExtensionCodecType<undefined> {
  /** The tag keeps it from passing for an object of fields. */
  class Extension extends library.ExtData {
    get [Symbol.toStringTag](): string {
      return "ExtData";
    }
  }
  return {
    tryToEncode: () => null,
    decode(data, type) {
      if (type !== library.EXT_TIMESTAMP) return new Extension(type, data);
      const time = [4, 8, 12].includes(data.length) ? library.decodeTimestampToTimeSpec(data) : undefined;
      if (time === undefined || time.nsec >= 1e9) throw refusal("a timestamp is malformed");
      // The library adds the fraction before it cuts, which can round up to the next second, day or year.
      return new Date(time.sec * 1000 + Math.floor(time.nsec / 1e6));
    },
  };
}

/** What follows a type byte: a count of `width` bytes (or `count` itself), of which each unit is a byte, an item or a pair. */
type Layout = readonly [unit: "bytes" | "text" | "extension" | "items" | "pairs", width: number, count?: number];

const fixed = (...counts: number[]): Layout[] => counts.map((count) => ["bytes", 0, count]);
const counted = (unit: Layout[0], ...widths: number[]): Layout[] => widths.map((width) => [unit, width]);

/** The type bytes 0xC0 to 0xDF. */
const LAYOUTS: readonly Layout[] = [
  ...fixed(0, 0, 0, 0),
  ...counted("bytes", 1, 2, 4),
  ...counted("extension", 1, 2, 4),
  ...fixed(4, 8, 1, 2, 4, 8, 1, 2, 4, 8, 2, 3, 5, 9, 17),
  ...counted("text", 1, 2, 4),
  ...counted("items", 2, 4),
  ...counted("pairs", 2, 4),
];

/** Values of one byte, of which a body can hold a million. */
const CONSTANTS: ReadonlyMap<number, unknown> = new Map<number, unknown>([
  [0xa0, ""],
  [0xc0, null],
  [0xc2, false],
  [0xc3, true],
]);

function layoutOf(type: number): Layout {
  if (type < 0xa0) return [type < 0x90 ? "pairs" : "items", 0, type & 0x0f];
  return type < 0xc0 ? ["text", 0, type & 0x1f] : (LAYOUTS[type - 0xc0] as Layout);
}

/**
 * Builds lists, maps and strings, and leaves other values to `decoder`. The library has no nesting limit, makes room for
 * whatever length a list claims and for every key below a numeric one, and garbles text that is not UTF-8.
 */
function read(bytes: Buffer, decoder: Msgpack.Decoder, limits: Limits): unknown {
  let at = 0;
  const take = (length: number): number => {
    at += length;
    if (at > bytes.length) throw refusal("it ends too early");
    return at - length;
  };
  const key = (depth: number): string => {
    const sent = value(depth);
    if (typeof sent === "string" || typeof sent === "number" || typeof sent === "bigint") return String(sent);
    throw refusal("a key is neither a string nor a number");
  };
  const value = (depth: number): unknown => {
    const start = take(1);
    const type = bytes[start] as number;
    if (type < 0x80 || type > 0xdf) return bytes.readInt8(start);
    if (type === 0xc1) throw refusal(`the byte at offset ${start} begins no value`);
    if (CONSTANTS.has(type)) return CONSTANTS.get(type);
    const [unit, width, given] = layoutOf(type);
    const count = given ?? bytes.readUIntBE(take(width), width);
    if (unit === "text") return decodeStrictly(bytes.subarray(take(count), at), utf8, "A string in the body");
    if (unit === "bytes" || unit === "extension") {
      take(unit === "bytes" ? count : count + 1);
      const decoded = decoder.decode(bytes.subarray(start, at));
      // How wide an integer is written is the encoder's choice, so only one that a number cannot hold stays a bigint.
      return typeof decoded === "bigint" && Number.isSafeInteger(Number(decoded)) ? Number(decoded) : decoded;
    }
    if (depth >= limits.depth) throw pastLimit("depth", limits);
    if (unit === "items") {
      // Made to size while it is short: a first push makes room for 17, and a long list may only be claimed.
      const items = new Array<unknown>(Math.min(count, 16));
      for (let index = 0; index < count; index++) items[index] = value(depth + 1);
      return items;
    }
    const record: Record<string, unknown> = {};
    for (let left = count; left > 0; left--) setEntry(record, key(depth + 1), value(depth + 1));
    return record;
  };
  const data = value(0);
  if (at < bytes.length) throw refusal("more follows its first value");
  return data;
}

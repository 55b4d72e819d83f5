import type * as Msgpack from "@msgpack/msgpack";
import { isRecord } from "@silverback/schema/internal";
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
  const { decode, ExtData } = (options.parser ?? loadPeer("@msgpack/msgpack", "msgpack")) as typeof Msgpack;
  return {
    name: "msgpack",
    mediaTypes: ["application/msgpack", "application/x-msgpack", "application/vnd.msgpack"],
    read({ bytes, limits }) {
      inspect(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), limits);
      return { data: settle(decode(bytes, { useBigInt64: true }), ExtData) };
    },
  };
}

/**
 * Makes decoded data what its JSON would be. How wide an integer is written is the encoder's choice, so only one that a
 * number cannot hold stays a bigint; and an extension value must not pass for an object of fields.
 */
function settle(data: unknown, extension: typeof Msgpack.ExtData): unknown {
  if (typeof data === "bigint") return Number.isSafeInteger(Number(data)) ? Number(data) : data;
  if (data instanceof extension) return Object.defineProperty(data, Symbol.toStringTag, { value: "ExtData" });
  if (Array.isArray(data)) return data.map((item) => settle(item, extension));
  if (isRecord(data)) for (const key of Object.keys(data)) data[key] = settle(data[key], extension);
  return data;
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

function layoutOf(type: number): Layout {
  if (type < 0x80 || type > 0xdf) return ["bytes", 0, 0];
  if (type < 0xa0) return [type < 0x90 ? "pairs" : "items", 0, type & 0x0f];
  return type < 0xc0 ? ["text", 0, type & 0x1f] : (LAYOUTS[type - 0xc0] as Layout);
}

/**
 * Walks the body without building anything. The library has no nesting limit, makes room for whatever length a list
 * claims, and garbles text that is not UTF-8.
 */
function inspect(bytes: Buffer, limits: Limits): void {
  const short = (): Problem => new Problem(400, { detail: "The body is not valid MessagePack: it ends too early." });
  let at = 0;
  const take = (length: number): number => {
    at += length;
    if (at > bytes.length) throw short();
    return at - length;
  };
  const skip = (depth: number): void => {
    const [unit, width, given] = layoutOf(bytes[take(1)] as number);
    const count = given ?? bytes.readUIntBE(take(width), width);
    if (unit === "text") decodeStrictly(bytes.subarray(take(count), at), utf8, "A string in the body");
    else if (unit === "bytes" || unit === "extension") take(unit === "bytes" ? count : count + 1);
    else if (depth >= limits.depth) throw pastLimit("depth", limits);
    else for (let left = unit === "pairs" ? 2 * count : count; left > 0; left--) skip(depth + 1);
  };
  skip(0);
}

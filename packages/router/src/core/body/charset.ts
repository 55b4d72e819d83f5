import { Problem } from "../replying/problem.ts";
import { binaryText, type Decode, decoderFor } from "./decoders.ts";

export interface Charset {
  /** As the Encoding Standard has it. */
  readonly name: string;
  readonly decode: Decode;
}

const ascii: Charset = {
  name: "us-ascii",
  decode: (bytes) => (bytes.every((byte) => byte < 0x80) ? binaryText(bytes) : undefined),
};

const strictUtf8 = decoderFor("utf-8");

export const utf8: Charset = {
  name: "utf-8",
  decode(bytes) {
    // A Buffer decodes faster but hides faults behind U+FFFD, so only text that has one needs the strict decoder.
    const text = bytes instanceof Buffer ? bytes.toString() : undefined;
    return text === undefined || text.includes("\ufffd") ? strictUtf8(bytes) : text;
  },
};

export function findCharset(label: string): Charset | undefined {
  if (/^utf-?8$/i.test(label)) return utf8;
  if (/^(?:us-)?ascii$/i.test(label)) return ascii;
  try {
    const { encoding } = new TextDecoder(label);
    return { name: encoding, decode: decoderFor(encoding) };
  } catch {
    return undefined;
  }
}

/** Throws the 415 for a charset that is not known. */
export function charsetNamed(label: string | undefined): Charset {
  const charset = label === undefined ? utf8 : findCharset(label);
  if (charset === undefined) throw unknownCharset();
  return charset;
}

export function unknownCharset(): Problem {
  return new Problem(415, { detail: "The charset of the body is not supported; send UTF-8." });
}

const UTF_32_MARKS = ["\xff\xfe\0\0", "\0\0\xfe\xff"];

/** The charset of a body, by its byte-order mark or else by `label`, and the bytes after the mark. */
export function detectCharset(bytes: Uint8Array, label: string | undefined): [Charset, Uint8Array] {
  const first = bytes[0];
  if (first === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return [utf8, bytes.subarray(3)];
  // The mark of UTF-32, which is not supported, can begin as that of UTF-16 does.
  if ((first === 0xff || first === 0) && UTF_32_MARKS.includes(binaryText(bytes.subarray(0, 4)))) {
    throw unknownCharset();
  }
  if (first === 0xff && bytes[1] === 0xfe) return [charsetNamed("utf-16le"), bytes.subarray(2)];
  if (first === 0xfe && bytes[1] === 0xff) return [charsetNamed("utf-16be"), bytes.subarray(2)];
  // "UTF-16" without a mark does not give the byte order; every format starts with an ASCII character, which does.
  const unordered = first === 0 && label?.toLowerCase() === "utf-16";
  return [charsetNamed(unordered ? "utf-16be" : label), bytes];
}

/** Throws the 400 for bytes that are not valid in the charset. `what` says where they were. */
export function decodeStrictly(bytes: Uint8Array, charset: Charset, what = "The body"): string {
  const text = charset.decode(bytes);
  if (text === undefined) throw invalidText(charset, what);
  return text;
}

export function invalidText(charset: Charset, what: string): Problem {
  return new Problem(400, {
    detail: `${what} is not valid ${charset.name.toUpperCase()}. Send UTF-8, or name the charset in Content-Type.`,
  });
}

export function bodyText(bytes: Uint8Array, label: string | undefined): string {
  const first = bytes[0] ?? 0;
  if (label === undefined && first > 0 && first < 0x80) return decodeStrictly(bytes, utf8);
  const [charset, content] = detectCharset(bytes, label);
  return decodeStrictly(content, charset);
}

/** Reads form text that has one character for each byte, and whose escapes stand for bytes in `charset`. */
export function unescapeIn(charset: Charset): (escaped: string) => string | undefined {
  return (escaped) => {
    const binary = escaped.replace(/\+|%([0-9a-f]{2})/gi, (_, hex?: string) =>
      hex === undefined ? " " : String.fromCharCode(Number.parseInt(hex, 16)),
    );
    return charset.decode(Buffer.from(binary, "latin1"));
  };
}

import { Problem } from "../replying/problem.ts";

/** Turns bytes into text, or gives `undefined` if they are not valid. */
export interface Charset {
  readonly name: string;
  decode(bytes: Uint8Array): string | undefined;
}

/**
 * The bytes 0x80 to 0x9F in windows-1252, which is also what browsers mean by ISO-8859-1. Some versions of Node decode
 * them as control characters. Five have no character, and are marked with U+FFFD.
 */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** One character for each byte. */
export function binaryText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

const windows1252: Charset = {
  name: "windows-1252",
  decode(bytes) {
    const text = binaryText(bytes).replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    return text.includes("\ufffd") ? undefined : text;
  },
};

const ascii: Charset = {
  name: "us-ascii",
  decode: (bytes) => (bytes.every((byte) => byte < 0x80) ? binaryText(bytes) : undefined),
};

function standard(label: string): Charset {
  const options = { fatal: true, ignoreBOM: true };
  const { encoding } = new TextDecoder(label, options);
  if (encoding === "windows-1252") return windows1252;
  return {
    name: encoding,
    decode(bytes) {
      try {
        return new TextDecoder(encoding, options).decode(bytes);
      } catch {
        return undefined;
      }
    },
  };
}

const strictUtf8 = standard("utf-8");

export const utf8: Charset = {
  name: "utf-8",
  decode(bytes) {
    // A Buffer decodes faster but hides faults behind U+FFFD, so only text that has one needs the strict decoder.
    const text = bytes instanceof Buffer ? bytes.toString() : undefined;
    return text === undefined || text.includes("\ufffd") ? strictUtf8.decode(bytes) : text;
  },
};

export function findCharset(label: string): Charset | undefined {
  if (/^utf-?8$/i.test(label)) return utf8;
  if (/^(?:us-)?ascii$/i.test(label)) return ascii;
  try {
    return standard(label);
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

/** The charset of a body, by its byte-order mark or else by `label`, and the bytes after the mark. */
export function detectCharset(bytes: Uint8Array, label: string | undefined): [Charset, Uint8Array] {
  const first = bytes[0];
  if (first === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return [utf8, bytes.subarray(3)];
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
  if (label === undefined && (bytes[0] ?? 0) < 0x80) return decodeStrictly(bytes, utf8);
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

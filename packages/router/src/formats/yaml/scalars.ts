import { exactNumber, InexactNumber } from "@silverback/schema/internal";

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d?):(\d\d?)(?:\.(\d*))?(?:[ \t]*(?:Z|([-+])([01]?\d|2[0-3])(?::([0-5]\d))?))?)?$/;

const spellings = (value: unknown, words: string): [string, unknown][] => words.split(" ").map((word) => [word, value]);

const WORDS: ReadonlyMap<string, unknown> = new Map([
  ...spellings(null, " ~ null Null NULL"),
  ...spellings(true, "true True TRUE"),
  ...spellings(false, "false False FALSE"),
  ...spellings(Infinity, ".inf .Inf .INF +.inf +.Inf +.INF"),
  ...spellings(-Infinity, "-.inf -.Inf -.INF"),
  ...spellings(Number.NaN, ".nan .NaN .NAN"),
]);

/** What text without quotes or a tag is, in the core schema. `verbatim` keeps a number's digits for a decimal. */
export function plainValue(text: string, verbatim: boolean): unknown {
  if (DECIMAL.test(text)) return exactNumber(text, verbatim);
  if (INTEGER.test(text)) return text.length > 500 ? new InexactNumber(text) : exactNumber(String(BigInt(text)));
  const word = WORDS.get(text);
  return word === undefined ? text : word;
}

/** By the name after `!!`. Each gives `undefined` for text that is not of its type. */
export const SCALAR_TAGS: ReadonlyMap<string, (text: string, verbatim: boolean) => unknown> = new Map(
  Object.entries<(text: string, verbatim: boolean) => unknown>({
    str: (text) => text,
    merge: (text) => (text === "<<" ? text : undefined),
    null: (text) => (WORDS.get(text) === null ? null : undefined),
    bool: (text) => (typeof WORDS.get(text) === "boolean" ? WORDS.get(text) : undefined),
    int: (text, verbatim) => (INTEGER.test(text) ? plainValue(text, verbatim) : undefined),
    float: (text, verbatim) =>
      DECIMAL.test(text) || typeof WORDS.get(text) === "number" ? plainValue(text, verbatim) : undefined,
    binary: (text) => (/^[\s\w+/-]*(?:=\s*){0,2}$/.test(text) ? Buffer.from(text, "base64") : undefined),
    timestamp,
  }),
);

/** YAML's own form, which is in UTC unless it has an offset. The fraction is cut to milliseconds. */
function timestamp(text: string): Date | undefined {
  const found = TIMESTAMP.exec(text);
  if (found === null) return undefined;
  const [month, day, hour, minute, second] = found.slice(2, 7).map((part = "0") => part.padStart(2, "0"));
  const [fraction = "", sign, hours = 0, minutes = 0] = found.slice(7);
  const written = `${found[1]}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, "0").slice(0, 3)}Z`;
  const time = new Date(written);
  // A day that does not exist would roll over into the next month.
  if (time.toJSON() !== written) return undefined;
  return new Date(time.getTime() - (sign === "-" ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes)));
}

import { LimitError, type ReadLimits } from "../run/limits.ts";
import { setEntry } from "../run/records.ts";
import { exactNumber } from "../scalars/numbers.ts";

/**
 * Only sixteen digits or more, or an exponent, can make a number that `JSON.parse` would round. The class is written out
 * sixteen times because V8 then skips through the text, which it does not for `{16}`.
 */
const MANY_DIGITS = new RegExp("[\\d.]".repeat(16));
const EXPONENT = /\d[eE][\d+-]/;

/** Where text stops being JSON. `short` is text that ends too early. */
export interface JsonFault {
  readonly fault: "empty" | "short" | "stray";
  readonly line: number;
  readonly column: number;
}

/** Parses JSON within the nesting limit, with each number as `exactNumber` gives it. Other text goes to `refuse`. */
export function readJson(
  text: string,
  limits: ReadLimits,
  verbatim: boolean,
  refuse: (fault: JsonFault) => undefined,
): unknown {
  // Most texts have too few brackets and digits to need a survey, which takes twice as long as seeing that.
  const isShallow = count(text, "{", limits.depth) + count(text, "[", limits.depth) <= limits.depth;
  const isPlain = isShallow && !verbatim && !MANY_DIGITS.test(text) && !EXPONENT.test(text);
  const extent = isPlain ? { end: text.length, changes: false } : survey(text, 0, limits.depth, verbatim);
  if (extent === undefined) throw new LimitError("depth", limits);
  try {
    return parseSurveyed(text, extent, verbatim);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return refuse(faultIn(text, error));
  }
}

/** Counts no further than one past `enough`. */
function count(text: string, character: string, enough: number): number {
  let found = 0;
  for (let at = text.indexOf(character); at !== -1 && found <= enough; at = text.indexOf(character, at + 1)) found++;
  return found;
}

/** What a look over a JSON value found. */
interface Extent {
  readonly end: number;
  /** Whether it has a number that `JSON.parse` would give otherwise than `exactNumber`. */
  readonly changes: boolean;
}

/** Looks over the value at `start`, which need not be valid. Gives `undefined` if it has more than `depth` levels. */
export function survey(text: string, start: number, depth: number, verbatim: boolean): Extent | undefined {
  let level = 0;
  let changes = false;
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at++);
    if (code === 34) at = endOfString(text, at - 1);
    else if (code === 123 || code === 91) {
      if (++level > depth) return undefined;
    } else if (code === 125 || code === 93) {
      if (--level === 0) break;
    } else if (code === 45 || (code >= 48 && code <= 57)) {
      const first = at - 1;
      let doubtful = false;
      for (; at < text.length; at++) {
        const next = text.charCodeAt(at);
        if (next >= 48 && next <= 57) continue;
        if (next !== 46 && next !== 43 && next !== 45 && (next | 32) !== 101) break;
        doubtful ||= verbatim || next !== 46;
      }
      if (doubtful || at - first > 15) changes ||= typeof exactNumber(text.slice(first, at), verbatim) !== "number";
    }
  }
  return { end: at, changes };
}

/** Parses text that `survey` has passed, or throws a `SyntaxError`. */
export function parseSurveyed(text: string, { changes }: Extent, verbatim: boolean): unknown {
  const data = JSON.parse(text);
  return changes ? parseExactly(text, verbatim) : data;
}

/** Just past the string that begins at `start`, or the end of the text if it is not closed. */
export function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === 92) before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}

/** The engine's own message quotes the input, so only the position is taken from it. */
function faultIn(text: string, { message }: Error): JsonFault {
  const fault = text.trim() === "" ? "empty" : /^Unexpected end of JSON/.test(message) ? "short" : "stray";
  const said = /JSON at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  const before = text.slice(0, said === undefined ? firstStray(text) : Number(said));
  return { fault, line: count(before, "\n", Infinity) + 1, column: before.length - before.lastIndexOf("\n") };
}

/** Where a value is due and none begins: the one fault whose position the engine does not tell. */
function firstStray(text: string): number {
  const next = /[ \t\r\n]*(true|false|null|-?\d[\d.eE+-]*|["{}[\],:])?/y;
  for (let previous = ":"; ; ) {
    const token = next.exec(text)?.[1];
    if (token === undefined) return next.lastIndex;
    const due = previous === ":" || previous === "," || (previous === "[" && token !== "]");
    if (due && ",:]}".includes(token)) return next.lastIndex - 1;
    if (token === '"') next.lastIndex = endOfString(text, next.lastIndex - 1);
    previous = token;
  }
}

/** Gives the tokens of valid JSON one by one, without its commas and colons, and then `""`. */
function tokens(text: string): () => string {
  const next = /["{}[\]]|[\w.+-]+/g;
  return () => {
    const found = next.exec(text);
    if (found?.[0] === '"') next.lastIndex = endOfString(text, found.index);
    return found === null ? "" : text.slice(found.index, next.lastIndex);
  };
}

/** Builds the value of JSON that is known to be valid and shallow. */
function parseExactly(text: string, verbatim: boolean): unknown {
  const next = tokens(text);
  const read = (token: string): unknown => {
    if (token === "[") {
      const items: unknown[] = [];
      for (let inner = next(); inner !== "]"; inner = next()) items.push(read(inner));
      // A list that was pushed to keeps room for sixteen more.
      return items.slice();
    }
    if (token !== "{") return /^[\d-]/.test(token) ? exactNumber(token, verbatim) : JSON.parse(token);
    const record = {};
    for (let key = next(); key !== "}"; key = next()) setEntry(record, JSON.parse(key), read(next()));
    return record;
  };
  return read(next());
}

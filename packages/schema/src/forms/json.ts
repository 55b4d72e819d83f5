import { LimitError, type ReadLimits } from "../run/limits.ts";
import { setEntry } from "../run/records.ts";
import { exactNumber } from "../scalars/numbers.ts";

/**
 * Only sixteen digits or more, or a three-digit exponent, can make a number that `JSON.parse` would round. The class is
 * written out sixteen times because V8 then skips through the text, which it does not for `{16}`.
 */
const MANY_DIGITS = new RegExp("[\\d.]".repeat(16));
const LARGE_EXPONENT = /\d[eE][+-]?\d\d\d/;
/** A last zero, or an exponent. */
const OTHER_SPELLING = /\.\d*0(?!\d)|\d[eE][\d+-]/;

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
  if (count(text, "{", limits.depth) + count(text, "[", limits.depth) > limits.depth) checkDepth(text, limits);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    return refuse(faultIn(text, error as Error));
  }
  const mayChange = MANY_DIGITS.test(text) || LARGE_EXPONENT.test(text) || (verbatim && OTHER_SPELLING.test(text));
  return mayChange && hasChangedNumber(text, verbatim) ? parseExactly(text, verbatim) : data;
}

/** Counts no further than one past `enough`. */
function count(text: string, character: string, enough: number): number {
  let found = 0;
  for (let at = text.indexOf(character); at !== -1 && found <= enough; at = text.indexOf(character, at + 1)) found++;
  return found;
}

function checkDepth(text: string, limits: ReadLimits): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) at = endOfString(text, at) - 1;
    else if (code === 125 || code === 93) depth--;
    else if ((code === 123 || code === 91) && ++depth > limits.depth) throw new LimitError("depth", limits);
  }
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== 34) at += text.charCodeAt(at) === 92 ? 2 : 1;
  return at + 1;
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
    if (token === '"') next.lastIndex = Math.min(endOfString(text, next.lastIndex - 1), text.length);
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

function hasChangedNumber(text: string, verbatim: boolean): boolean {
  const next = tokens(text);
  for (let token = next(); token !== ""; token = next()) {
    if (/^[\d-]/.test(token) && typeof exactNumber(token, verbatim) !== "number") return true;
  }
  return false;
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

import { exactNumber, type Reader } from "@silverback/schema/internal";
import { type Limits, pastLimit } from "../body/limits.ts";
import { Problem } from "../replying/problem.ts";

/**
 * Only sixteen digits or more, or a three-digit exponent, can make a number that `JSON.parse` would round. The class is
 * written out sixteen times because V8 then skips through the text, which it does not for `{16}`.
 */
const MANY_DIGITS = new RegExp("[\\d.]".repeat(16));
const LARGE_EXPONENT = /\d[eE][+-]?\d\d\d/;

/** `parseJson` for a body that is meant for a DTO, which is often faster. */
export function parseJsonFor(reader: Reader, text: string, limits: Limits): unknown {
  return reader.scan(text, limits.depth) ?? parseJson(text, limits);
}

/** Parses JSON within the nesting limit. A large integer becomes a bigint, and a number that cannot be held a marker. */
export function parseJson(text: string, limits: Limits): unknown {
  if (count(text, "{", limits.depth) + count(text, "[", limits.depth) > limits.depth) checkDepth(text, limits);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new Problem(400, { detail: describeFault(text, error as Error) });
  }
  const mayRound = MANY_DIGITS.test(text) || LARGE_EXPONENT.test(text);
  return mayRound && hasLargeNumber(text) ? parseExactly(text) : data;
}

/** Counts no further than one past `enough`. */
function count(text: string, character: string, enough: number): number {
  let found = 0;
  for (let at = text.indexOf(character); at !== -1 && found <= enough; at = text.indexOf(character, at + 1)) found++;
  return found;
}

function checkDepth(text: string, limits: Limits): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) at = endOfString(text, at) - 1;
    else if (code === 125 || code === 93) depth--;
    else if ((code === 123 || code === 91) && ++depth > limits.depth) throw pastLimit("depth", limits);
  }
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== 34) at += text.charCodeAt(at) === 92 ? 2 : 1;
  return at + 1;
}

/** The engine's own message quotes the input, so only the position is taken from it. */
function describeFault(text: string, { message }: Error): string {
  if (text.trim() === "") return "The body is empty, but its Content-Type says JSON.";
  if (/^Unexpected end of JSON/.test(message)) return "The body is not valid JSON: it ends too early.";
  const said = /JSON at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  const before = text.slice(0, said === undefined ? firstStray(text) : Number(said));
  const line = count(before, "\n", Infinity) + 1;
  return `The body is not valid JSON at line ${line}, column ${before.length - before.lastIndexOf("\n")}.`;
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

/** The tokens of valid JSON, without its commas and colons. */
function* tokens(text: string): Generator<string, undefined> {
  const next = /["{}[\]]|[\w.+-]+/g;
  for (let found = next.exec(text); found !== null; found = next.exec(text)) {
    if (found[0] === '"') next.lastIndex = endOfString(text, found.index);
    yield text.slice(found.index, next.lastIndex);
  }
}

function hasLargeNumber(text: string): boolean {
  for (const token of tokens(text)) if (/^[\d-]/.test(token) && typeof exactNumber(token) !== "number") return true;
  return false;
}

/** Builds the value of JSON that is known to be valid and shallow. */
function parseExactly(text: string): unknown {
  const source = tokens(text);
  const next = (): string => source.next().value as string;
  const read = (token: string): unknown => {
    if (token !== "[" && token !== "{") return /^[\d-]/.test(token) ? exactNumber(token) : JSON.parse(token);
    const items: unknown[] = [];
    for (let inner = next(); inner !== "]" && inner !== "}"; inner = next()) {
      items.push(token === "[" ? read(inner) : [JSON.parse(inner), read(next())]);
    }
    return token === "[" ? items : Object.fromEntries(items as [string, unknown][]);
  };
  return read(next());
}

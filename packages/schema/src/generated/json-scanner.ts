import { ObjectType } from "../objects/object.ts";
import { keepsDigits } from "../types/json-text.ts";
import { ListType } from "../types/list.ts";
import type { Spec } from "../types/spec.ts";
import { Compilation } from "./compilation.ts";

/** Reads the value at `cursor.at` and moves past it, or gives `undefined` for anything that it is not sure of. */
type Scanner = (text: string, cursor: Cursor, depth: number) => unknown;

interface Cursor {
  at: number;
}

/** On longer text the engine's own parser catches up, and giving up late would cost more. */
const LONGEST = 2048;

const QUOTE = 34;
const COMMA = 44;

const scanners = new WeakMap<ObjectType, Scanner | null>();

/**
 * Gives what `JSON.parse` would, for the JSON that programs send most: short and compact, with only the DTO's keys, no
 * escapes, and numbers too short to be rounded. Knowing the keys, it needs half the time. For all else it gives `undefined`.
 */
export function scanJson(type: ObjectType, text: string, depth: number): unknown {
  if (text.length > LONGEST) return undefined;
  const cursor = { at: 0 };
  const data = scannerOf(type)?.(text, cursor, depth);
  return cursor.at === text.length ? data : undefined;
}

function scannerOf(type: ObjectType): Scanner | null {
  let scanner = scanners.get(type);
  if (scanner === undefined) {
    scanner = keepsDigits(type) ? null : (objectScanner(type) ?? null);
    scanners.set(type, scanner);
  }
  return scanner;
}

function scannerFor({ type, recursive }: Spec): Scanner {
  if (recursive) return scanScalar;
  if (type instanceof ObjectType) return scannerOf(type) ?? scanScalar;
  return type instanceof ListType ? listScanner(scannerFor(type.item)) : scanScalar;
}

function objectScanner({ members }: ObjectType): Scanner | undefined {
  const code = new Compilation();
  const cases = new Map<number, string>();
  for (const { name, spec } of members.list) {
    const written = `${JSON.stringify(name).slice(1)}:`;
    const tests = Array.from(
      written.split("").entries(),
      ([at, unit]) => `text.charCodeAt(at + ${at}) === ${unit.charCodeAt(0)}`,
    );
    const step = `if (at + ${written.length} < text.length && ${tests.slice(1).join(" && ")}) {
      cursor.at = at + ${written.length};
      if ((data[${JSON.stringify(name)}] = ${code.constant(scannerFor(spec))}(text, cursor, depth - 1)) === undefined) return;
      break;
    }`;
    cases.set(written.charCodeAt(0), `${cases.get(written.charCodeAt(0)) ?? ""} ${step}`);
  }
  return code.finish(`function scan(text, cursor, depth) {
    if (text.charCodeAt(cursor.at) !== 123 || depth === 0) return ${code.constant(scanScalar)}(text, cursor);
    const data = {};
    do {
      const at = cursor.at + 2;
      if (text.charCodeAt(at - 1) !== ${QUOTE}) return;
      switch (text.charCodeAt(at)) {
        ${[...cases].map(([initial, steps]) => `case ${initial}: ${steps} return;`).join("\n")}
        default: return;
      }
    } while (text.charCodeAt(cursor.at) === ${COMMA});
    return text.charCodeAt(cursor.at++) === 125 ? data : undefined;
  }`);
}

function listScanner(scanItem: Scanner): Scanner {
  return (text, cursor, depth) => {
    if (text.charCodeAt(cursor.at) !== 91 || depth === 0) return scanScalar(text, cursor);
    const items: unknown[] = [];
    if (text.charCodeAt(cursor.at + 1) === 93) cursor.at++;
    else {
      do {
        cursor.at++;
        const item = scanItem(text, cursor, depth - 1);
        if (item === undefined) return undefined;
        items.push(item);
      } while (text.charCodeAt(cursor.at) === COMMA);
    }
    return text.charCodeAt(cursor.at++) === 93 ? items : undefined;
  };
}

const WORD = /true|false|null|-?(?:0|[1-9]\d{0,9})(?:\.\d{1,5})?/y;

/** What follows the value is for the caller to check, so a number that goes on is given up there. */
function scanScalar(text: string, cursor: Cursor): unknown {
  const start = cursor.at;
  const first = text.charCodeAt(start);
  if (first === QUOTE) {
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 32 || code === 92) return undefined;
      if (code !== QUOTE) continue;
      cursor.at = at + 1;
      return text.slice(start + 1, at);
    }
    return undefined;
  }
  if (first > 48 && first <= 57) {
    let value = 0;
    let at = start;
    let code = first;
    for (; code >= 48 && code <= 57 && at - start < 15; code = text.charCodeAt(++at)) value = value * 10 + code - 48;
    cursor.at = at;
    if (code !== 46) return value;
  }
  WORD.lastIndex = start;
  if (!WORD.test(text)) return undefined;
  cursor.at = WORD.lastIndex;
  return first === 116 ? true : first === 102 ? false : first === 110 ? null : Number(text.slice(start, cursor.at));
}

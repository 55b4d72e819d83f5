import type { Member } from "../objects/members.ts";
import { ObjectType } from "../objects/object.ts";
import { ListType } from "../types/list.ts";
import { Scalar } from "../types/scalar.ts";
import type { Spec } from "../types/spec.ts";
import type { Type } from "../types/type.ts";
import { codeUnitsOf } from "./code-units.ts";
import { Compilation } from "./compilation.ts";
import { Cursor, QUOTE } from "./json-cursor.ts";

/** Reads the value at the cursor and moves past it, or gives `undefined`. */
type Scanner = (cursor: Cursor, depth: number) => unknown;

/** Scanners call each other, so a higher limit than this could overflow the stack. */
const DEEPEST = 200;

const scanners = new WeakMap<Type, Scanner | null>();

/**
 * Gives what `readJson` would, in one pass: knowing the keys, it needs about half the time. It gives `undefined` for
 * text that is broken, too deep or mostly not the type's, and where the runtime forbids code generation.
 */
export function scanJson(type: Type, text: string, depth: number, verbatim: boolean): unknown {
  const scan = scannerOf(type);
  const units = scan === null ? undefined : codeUnitsOf(text);
  if (scan === null || units === undefined) return undefined;
  const cursor = new Cursor(text, units, verbatim);
  try {
    const data = scan(cursor, Math.min(depth, DEEPEST));
    return data !== undefined && cursor.peek() === 0 && cursor.at === text.length ? data : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function scannerOf(type: Type): Scanner | null {
  let scanner = scanners.get(type);
  if (scanner === undefined) {
    if (type instanceof ObjectType) scanner = objectScanner(type.members.list);
    else if (type instanceof ListType) scanner = listScanner(type.item);
    scanner ??= null;
    scanners.set(type, scanner);
  }
  return scanner;
}

/** Code that puts in `next` the character at `at`, or the first after white space. V8 inlines only so many calls. */
const PEEK = "while ((next = units[at]) <= 32 && (next === 32 || next === 10 || next === 13 || next === 9)) at++;";

/** Code that reads what begins with `next` into `value`. It tries first what the field expects, but reads anything. */
function valueCode(spec: Spec, code: Compilation): string {
  return `cursor.at = at; if ((value = ${readingOf(spec, code)}) === undefined) return; at = cursor.at;`;
}

function readingOf({ type, recursive }: Spec, code: Compilation): string {
  const any = "cursor.value(depth - 1)";
  if (type.kind === "string") return `next === ${QUOTE} ? cursor.string() : ${any}`;
  if (type.kind === "number") return `next >= 48 && next <= 57 ? cursor.number() : ${any}`;
  // What may contain itself is compiled when text first reaches it.
  let late: Scanner | undefined;
  const scanner: Scanner | null = recursive
    ? (cursor, depth) => {
        late ??= scannerOf(type) ?? ((inner, levels) => inner.value(levels));
        return late(cursor, depth);
      }
    : scannerOf(type);
  return scanner === null ? any : `${code.constant(scanner)}(cursor, depth - 1)`;
}

function objectScanner(members: readonly Member[]): Scanner | undefined {
  if (members.length === 0) return undefined;
  const code = new Compilation();
  const cases = new Map<number, string>();
  for (const { name, spec } of members) {
    // These need the care of `setEntry`.
    if (name === "__proto__" || /^\d+$/.test(name)) continue;
    const written = JSON.stringify(name);
    const tests = written.split("").map((unit, at) => `units[at + ${at}] === ${unit.charCodeAt(0)}`);
    const step = `if (${tests.slice(1).join(" && ")}) {
      at += ${written.length};
      ${PEEK} if (next !== 58) return;
      at++;
      ${PEEK} ${valueCode(spec, code)}
      data[${written}] = value;
      break entry;
    }`;
    cases.set(written.charCodeAt(1), `${cases.get(written.charCodeAt(1)) ?? ""} ${step}`);
  }
  const entry = `if (next !== ${QUOTE}) return;
    entry: {
      switch (units[at + 1]) {
        ${[...cases].map(([initial, steps]) => `case ${initial}: ${steps} break;`).join("\n")}
      }
      cursor.at = at;
      if (!cursor.entry(data, depth - 1)) return;
      at = cursor.at;
    }`;
  return code.finish(scannerCode("{}", entry, "data"));
}

function listScanner(item: Spec): Scanner | undefined {
  // Rows that have no scanner are better left to the engine all at once than one by one.
  const { type } = item;
  if (!(type instanceof Scalar || type instanceof ObjectType || type instanceof ListType)) return undefined;
  const code = new Compilation();
  // A list that was pushed to keeps room for sixteen more, which is much for a large body of short ones.
  const result = "at > 65536 && data.length < 16 ? data.slice() : data";
  return code.finish(scannerCode("[]", `${valueCode(item, code)} data.push(value);`, result));
}

/** A scanner of what stands between `brackets`, which fills `data` by running `member` after each comma. */
function scannerCode(brackets: "{}" | "[]", member: string, result: string): string {
  return `function scan(cursor, depth) {
    const { units } = cursor;
    let { at } = cursor, next, value;
    ${PEEK} if (next !== ${brackets.charCodeAt(0)} || depth < 1) return cursor.value(depth);
    const data = ${brackets};
    at++;
    ${PEEK}
    if (next !== ${brackets.charCodeAt(1)}) for (;;) {
      ${member}
      ${PEEK} if (next !== 44) break;
      at++;
      ${PEEK}
    }
    cursor.at = at + 1;
    return next !== ${brackets.charCodeAt(1)} ? undefined : ${result};
  }`;
}

import type { Member } from "../objects/members.ts";
import { ObjectType } from "../objects/object.ts";
import { ListType } from "../types/list.ts";
import { Scalar } from "../types/scalar.ts";
import type { Spec } from "../types/spec.ts";
import type { Type } from "../types/type.ts";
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
  if (scan === null) return undefined;
  const cursor = new Cursor(text, verbatim);
  try {
    const data = scan(cursor, Math.min(depth, DEEPEST));
    return cursor.peek() === -1 ? data : undefined;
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

/** An expression that reads a field's value. It tries first what the field expects, but reads any value. */
function valueCode({ type, recursive }: Spec, code: Compilation): string {
  const any = "cursor.value(depth - 1)";
  if (type.kind === "string") return `(cursor.peek() === ${QUOTE} ? cursor.string() : ${any})`;
  if (type.kind === "number") return `((next = cursor.peek()) >= 48 && next <= 57 ? cursor.number() : ${any})`;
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
    if (name === "__proto__") continue;
    const written = JSON.stringify(name);
    const tests = Array.from(written.split("").entries(), ([at, unit]) => {
      return ` && text.charCodeAt(at + ${at}) === ${unit.charCodeAt(0)}`;
    });
    const step = `if (at + ${written.length} < text.length${tests.slice(2).join("")}) {
      cursor.at = at + ${written.length};
      if (cursor.peek() !== 58) return;
      cursor.at++;
      if ((data[${written}] = ${valueCode(spec, code)}) === undefined) return;
      break entry;
    }`;
    cases.set(written.charCodeAt(1), `${cases.get(written.charCodeAt(1)) ?? ""} ${step}`);
  }
  return code.finish(`function scanObject(cursor, depth) {
    if (cursor.peek() !== 123 || depth < 1) return cursor.value(depth);
    const { text } = cursor, data = {};
    cursor.at++;
    let next = cursor.peek();
    if (next !== 125) for (;;) {
      const { at } = cursor;
      if (next !== ${QUOTE} || at + 1 >= text.length) return;
      entry: {
        switch (text.charCodeAt(at + 1)) {
          ${[...cases].map(([initial, steps]) => `case ${initial}: ${steps} break;`).join("\n")}
        }
        if (!cursor.entry(data, depth - 1)) return;
      }
      if ((next = cursor.peek()) !== 44) break;
      cursor.at++;
      next = cursor.peek();
    }
    cursor.at++;
    return next === 125 ? data : undefined;
  }`);
}

function listScanner(item: Spec): Scanner | undefined {
  // Rows that have no scanner are better left to the engine all at once than one by one.
  const { type } = item;
  if (!(type instanceof Scalar || type instanceof ObjectType || type instanceof ListType)) return undefined;
  const code = new Compilation();
  return code.finish(`function scanList(cursor, depth) {
    if (cursor.peek() !== 91 || depth < 1) return cursor.value(depth);
    const items = [];
    cursor.at++;
    let next = cursor.peek();
    if (next !== 93) for (;;) {
      const item = ${valueCode(item, code)};
      if (item === undefined) return;
      items.push(item);
      if ((next = cursor.peek()) !== 44) break;
      cursor.at++;
    }
    cursor.at++;
    // A list that was pushed to keeps room for sixteen more, which is much for many short ones.
    return next !== 93 ? undefined : cursor.at > 65536 && items.length < 16 ? items.slice() : items;
  }`);
}

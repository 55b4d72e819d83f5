import { CLOSE, DOT, type Form, type FormTarget, OPEN, type Shortcut, type Slot } from "../forms/form.ts";
import type { Member } from "../objects/members.ts";
import { ListSlot, ListType } from "../types/list.ts";
import { Scalar } from "../types/scalar.ts";
import { Compilation } from "./compilation.ts";

/**
 * Writes a function for the keys that most forms send: exact names, joined by dots or in brackets, with rows in order,
 * each for the first time. Comparing characters with constants takes a third of the time that walking the types does.
 * A nested one is also told whether its name began with a bracket.
 */
export function shortcutFor(members: readonly Member[]): Shortcut | undefined {
  if (members.some(({ name }) => /[.[\]%+]/.test(name))) return undefined;
  const code = new Compilation();
  for (const [name, value] of Object.entries({ pastBracket, rowAt, ListSlot })) code.constant(value, name);
  const cases = new Map<number, string>();
  for (const member of members) {
    const step = stepFor(member, code);
    const initial = member.name.charCodeAt(0);
    if (step !== undefined) cases.set(initial, `${cases.get(initial) ?? ""}\n${step}`);
  }
  const branches = [...cases].map(([initial, steps]) => `case ${initial}: ${steps} break;`).join("\n");
  return code.finish(`function place(text, at, end, slot, value, form, escaped, bracketed) {
    let next;
    if (at < end) switch (text.charCodeAt(at)) { ${branches} }
    return false;
  }`);
}

/** Tests that move `next` past the end of a segment, and past the start of the following one, which must be there. */
const CLOSES = `(bracketed !== true || (next = pastBracket(text, next, end, ${CLOSE}, escaped)) !== -1)`;
const OPENS = `next < end && (next = (opened = text.charCodeAt(next) !== ${DOT})
  ? pastBracket(text, next, end, ${OPEN}, escaped) : next + 1) !== -1 && next < end`;

function stepFor({ name, position, spec }: Member, code: Compilation): string | undefined {
  if (spec.recursive) return undefined;
  const { length } = name;
  const is = (offset: number): string => ` && text.charCodeAt(at + ${offset}) === ${name.charCodeAt(offset)}`;
  const rest = Array.from({ length: length - 1 }, (_, before) => is(before + 1)).join("");
  const named = `(next = at + ${length}) <= end${rest} && ${CLOSES}`;
  const held = `slot[${position}]`;
  if (spec.type instanceof Scalar) {
    return `if (${named} && next === end && ${held} === undefined) { ${held} = value; return true; }`;
  }
  const row = spec.type instanceof ListType ? spec.type.item : undefined;
  const target = (row ?? spec).type as Partial<FormTarget>;
  if (row?.recursive || target.shortcut === undefined) return undefined;
  const enter = (slot: string): string =>
    `${code.constant(target.shortcut)}(text, next, end, ${slot}, value, form, escaped, opened)`;
  if (row === undefined) {
    return `{ let opened; if (${named} && ${OPENS}) return ${enter(`${held} ??= ${code.constant(target)}.createSlot()`)}; }`;
  }
  return `{ let opened; if (${named} && ${OPENS}) {
    const first = next;
    let index = 0;
    for (let digit; next < end && (digit = text.charCodeAt(next) - 48) >= 0 && digit <= 9; next++) index = index * 10 + digit;
    bracketed = opened;
    if (!(next > first && ${CLOSES} && ${OPENS})) return false;
    const row = rowAt(${held} ??= new ListSlot(), index, ${code.constant(target)}, form);
    return row !== undefined && ${enter("row")};
  } }`;
}

/** Just past the bracket at `at`, which may be `%5B` or `%5D` in an escaped key, or -1 if it is not there. */
function pastBracket(text: string, at: number, end: number, bracket: number, escaped: boolean): number {
  if (at >= end) return -1;
  const code = text.charCodeAt(at);
  if (code === bracket) return at + 1;
  if (!escaped || code !== 37 || at + 3 > end || text.charCodeAt(at + 1) !== 53) return -1;
  return (text.charCodeAt(at + 2) | 32) === (bracket === OPEN ? 98 : 100) ? at + 3 : -1;
}

/** The slot of a list's row, unless the index is out of order. */
function rowAt(list: ListSlot, index: number, target: FormTarget, form: Form): Slot[] | undefined {
  const { ordered } = list;
  list.loneBlank = false;
  if (index < ordered.length) return ordered[index] as Slot[];
  if (index > ordered.length || index > form.limits.index || list.scattered !== undefined) return undefined;
  const row = target.createSlot();
  ordered.push(row);
  return row;
}

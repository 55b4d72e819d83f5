import { DOT, type Form, type FormTarget, type Shortcut, type Slot } from "../forms/form.ts";
import type { Member } from "../objects/members.ts";
import { ListSlot, ListType } from "../types/list.ts";
import { Scalar } from "../types/scalar.ts";
import { Compilation } from "./compilation.ts";

/**
 * Writes a function for the keys that most forms send: exact names, joined by dots, with rows in order, each for the
 * first time. Comparing characters with constants takes a third of the time that walking the types does.
 */
export function shortcutFor(members: readonly Member[]): Shortcut | undefined {
  if (members.some(({ name }) => /[.[]/.test(name))) return undefined;
  const code = new Compilation();
  const cases = new Map<number, string>();
  for (const member of members) {
    const step = stepFor(member, code);
    const initial = member.name.charCodeAt(0);
    if (step !== undefined) cases.set(initial, `${cases.get(initial) ?? ""}\n${step}`);
  }
  const branches = [...cases].map(([initial, steps]) => `case ${initial}: ${steps} break;`).join("\n");
  return code.finish(`function place(text, at, end, slot, value, form) {
    if (at < end) switch (text.charCodeAt(at)) { ${branches} }
    return false;
  }`);
}

function stepFor({ name, position, spec }: Member, code: Compilation): string | undefined {
  if (spec.recursive) return undefined;
  const { length } = name;
  const is = (offset: number, character: number): string => ` && text.charCodeAt(at + ${offset}) === ${character}`;
  const named = Array.from({ length: length - 1 }, (_, before) => is(before + 1, name.charCodeAt(before + 1))).join("");
  const held = `slot[${position}]`;
  if (spec.type instanceof Scalar) {
    return `if (end - at === ${length}${named} && ${held} === undefined) { ${held} = value; return true; }`;
  }
  const row = spec.type instanceof ListType ? spec.type.item : undefined;
  const target = (row ?? spec).type as Partial<FormTarget>;
  if (row?.recursive || target.shortcut === undefined) return undefined;
  const enters = `if (end - at > ${length + 1}${is(length, DOT)}${named})`;
  const inner = code.constant(target.shortcut);
  if (row === undefined) {
    return `${enters} return ${inner}(text, at + ${length + 1}, end, ${held} ??= ${code.constant(target)}.createSlot(), value, form);`;
  }
  return `${enters} {
    let index = 0, next = at + ${length + 1}, digit = 0;
    for (; next < end && (digit = text.charCodeAt(next) - 48) >= 0 && digit <= 9; next++) index = index * 10 + digit;
    if (next === at + ${length + 1} || digit !== ${DOT - 48}) return false;
    const row = ${code.constant(rowAt)}(${held} ??= new ${code.constant(ListSlot)}(), index, ${code.constant(target)}, form);
    return row !== undefined && ${inner}(text, next + 1, end, row, value, form);
  }`;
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

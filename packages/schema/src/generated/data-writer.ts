import type { Member } from "../objects/members.ts";
import { ListType } from "../types/list.ts";
import type { Spec } from "../types/spec.ts";
import { join } from "../types/type.ts";
import { Compilation } from "./compilation.ts";
import { property, writtenAs } from "./written-values.ts";

type Data = Record<string, unknown>;

export type DataWriter = (input: Data, path: string) => Data;

/**
 * Writes the function that `serialize` runs for one kind of object. It only recognises plainly good values; each other
 * one goes to its field, which alone decides what is an error. Gives `undefined` where code generation is forbidden.
 */
export function dataWriterFor(members: readonly Member[]): DataWriter | undefined {
  const code = new Compilation();
  code.constant(join, "join");
  const steps = members.map(({ key, name, position, spec }) => {
    const data = dataOf(spec, `join(path, ${JSON.stringify(name)})`, code);
    return `value = ${property(key, code)}; const data${position} = ${data};`;
  });
  // A literal is made in one step, where each later property may have to make room for itself.
  const firstOptional = members.findIndex(({ spec }) => spec.modifiers.optional);
  const leading = firstOptional === -1 ? members : members.slice(0, firstOptional);
  const literal = leading.map(({ name, position }) => `${JSON.stringify(name)}: data${position}`);
  const isWhole = leading.map(({ position }) => `data${position} !== undefined`);
  const assign = (some: readonly Member[]): string =>
    some
      .map(
        ({ name, position }) => `if (data${position} !== undefined) data[${JSON.stringify(name)}] = data${position};`,
      )
      .join("\n");
  return code.finish(`function write(input, path) {
    let value, data;
    ${steps.join("\n")}
    if (${isWhole.join(" && ") || true}) data = { ${literal.join(", ")} };
    else { data = {}; ${assign(leading)} }
    ${assign(members.slice(leading.length))}
    return data;
  }`);
}

/** An expression for the data of `value`. `path` is an expression too, so that plain values build none. */
function dataOf(spec: Spec, path: string, code: Compilation, depth = 0): string {
  const { type, modifiers } = spec;
  const asItIs = `value === undefined${modifiers.nullable ? " || value === null" : ""}`;
  const general = `${asItIs} ? value : ${code.constant(type)}.serialize(value, ${path})`;
  if (type instanceof ListType && !spec.recursive) {
    const item = dataOf(type.item, `join(${path}, index${depth})`, code, depth + 1);
    return `Array.isArray(value) ? value.map((value, index${depth}) => ${item}) : ${general}`;
  }
  const written = writtenAs(spec, code);
  return written === undefined ? general : `${written.test} ? ${written.data} : ${general}`;
}

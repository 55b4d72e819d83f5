import type { PreparedRule } from "@silverback/validate/internal";
import type { Slot } from "../forms/form.ts";
import { type Assembler, decodeMember, type Overrides } from "../objects/assembler.ts";
import type { Member } from "../objects/members.ts";
import { ObjectType } from "../objects/object.ts";
import type { Run } from "../run/run.ts";
import { booleanFromText } from "../scalars/booleans.ts";
import { smallInteger } from "../scalars/numbers.ts";
import { type ListSlot, ListType } from "../types/list.ts";
import { BooleanType, EnumType, IntType, NumberType, StringType } from "../types/primitives.ts";
import { applyRule, type Spec } from "../types/spec.ts";
import type { Type } from "../types/type.ts";
import { Compilation } from "./compilation.ts";

/** Typed data, or the slots that a form's text has filled. */
export type Input = "typed" | "text";

export type Reader = (input: object, run: Run, overrides?: Overrides) => object;

/** Gives the reader of a nested object, if it has one. */
type NestedReaders = (type: ObjectType) => Reader | undefined;

/** Code for a plainly good `value`: the test that tells one, and the function that reads it if it holds others. */
interface Quick {
  readonly test: string;
  readonly read?: Reader | undefined;
}

/**
 * Writes a function that reads one kind of object. Naming each property in code is what lets the engine give results
 * one shape and skip lookups. It only recognises plainly good values; everything else goes to the ordinary code, which
 * alone decides what is an error.
 */
export class ReaderWriter {
  readonly #input: Input;
  readonly #nested: NestedReaders;

  constructor(input: Input, nested: NestedReaders) {
    this.#input = input;
    this.#nested = nested;
  }

  /** `divided` says that it will be given overrides. Gives `undefined` where the runtime forbids code generation. */
  object({ members, options }: ObjectType, assembler: Assembler, divided: boolean): Reader | undefined {
    const code = new Compilation();
    const steps = members.list.map((member) => {
      const { key, position } = member;
      const store = `result[${JSON.stringify(key)}] = value;`;
      let step = this.#member(member, store, assembler, code);
      if (divided) {
        const overridden = counted(`value = overrides[${position}](run);`, store, placeOf(member));
        step = `if (overrides[${position}] !== undefined) { ${overridden} } else { ${step} }`;
      }
      if (assembler.isPlain) return step;
      return `before = run.count; ${step} if (run.count !== before) (failed ??= new Set()).add(${JSON.stringify(key)});`;
    });
    return code.finish(`function read(input, run, overrides) {
      const result = ${options.construct === undefined ? "{}" : `new ${code.constant(options.construct)}()`};
      const start = run.count;
      let value, mark, before, failed;
      ${steps.join("\n")}
      ${assembler.isPlain ? "" : `${code.constant(assembler)}.crossCheck(result, failed, start, run);`}
      return result;
    }`);
  }

  #member(member: Member, store: string, assembler: Assembler, code: Compilation): string {
    const { name, position, spec } = member;
    const isTyped = this.#input === "typed";
    const readMember = code.constant(isTyped ? assembler.parseMember : decodeMember);
    const general = `if ((value = ${readMember}(${code.constant(member)}, input, run)) !== undefined) ${store}`;
    if (name in Object.prototype) return general;
    const sent = `input[${isTyped ? JSON.stringify(name) : position}]`;
    const quick = this.#step(spec, store, placeOf(member), code);
    if (quick !== undefined) return `value = ${sent}; ${quick} else ${general}`;
    const read = `value = ${code.constant(spec)}.${isTyped ? "parse" : "decode"}(value, run);`;
    const present = counted(read, store, placeOf(member));
    return `if ((value = ${sent}) !== undefined) { ${present} } else ${general}`;
  }

  /** An `if` that stores a plainly good `value`, and reports what is wrong in it at `place`. */
  #step(spec: Spec, store: string, place: string, code: Compilation): string | undefined {
    const quick = this.#quick(spec, code);
    if (quick === undefined) return undefined;
    const { test, read } = quick;
    if (read !== undefined)
      return `if (${test}) { ${counted(`value = ${code.constant(read)}(value, run);`, store, place)} }`;
    const bounds = spec.ownRules.map((rule) => boundsTest(rule, spec));
    if (!bounds.includes(undefined)) return `if (${[test, ...bounds].join(" && ")}) { ${store} }`;
    // Rules run once, so those without plain bounds are not tried here and again there: their failures are passed on.
    const checks = spec.ownRules.map((rule, index) => {
      const apply = `${code.constant(applyRule)}(${code.constant(rule)}, value, undefined, run);`;
      return bounds[index] === undefined ? apply : `if (!(${bounds[index]})) ${apply}`;
    });
    return `if (${test}) { ${counted(`if (run.validates) { ${checks.join(" ")} }`, store, place)} }`;
  }

  #quick(spec: Spec, code: Compilation): Quick | undefined {
    const { type, recursive, ownRules, modifiers } = spec;
    if (type instanceof ObjectType) return recursive || ownRules.length > 0 ? undefined : this.#inner(type, code);
    // A subclass may convert in its own way, so only the classes themselves are recognised.
    if (type.constructor === ListType) return recursive ? undefined : this.#list(spec, (type as ListType).item, code);
    const test = modifiers.trim ? undefined : this.#input === "typed" ? typedTest(type) : textTest(type, code);
    return test === undefined ? undefined : { test };
  }

  #inner(type: ObjectType, code: Compilation): Quick | undefined {
    const { options, members } = type;
    const read = options.unknown === undefined && options.nulls === undefined ? this.#nested(type) : undefined;
    if (read === undefined) return undefined;
    if (this.#input === "typed") {
      return { test: 'typeof value === "object" && value?.constructor === Object && !run.rejectsUnknown', read };
    }
    // It was sent if a field was, and the slot after the fields' holds all that is out of the ordinary.
    const plain = members.list.filter(({ spec }) => typedTest(spec.type) !== undefined);
    const filled = plain.map(({ position }) => `${code.constant(isFilled)}(value[${position}])`).join(" || ");
    const test = `value !== undefined && value[${members.list.length}] === undefined && (${filled})`;
    return plain.length === 0 ? undefined : { test, read };
  }

  #list(spec: Spec, item: Spec, outer: Compilation): Quick | undefined {
    const isTyped = this.#input === "typed";
    const items = isTyped ? "value" : "value.ordered";
    const bounds = spec.ownRules.map(({ bounds }) => bounds && within(`${items}.length`, bounds));
    // A form's blank items are left out, so its rows are counted only if each is seen to be there.
    const row = !isTyped && item.type instanceof ObjectType ? this.#quick(item, outer) : undefined;
    if (bounds.includes(undefined) || (!isTyped && row === undefined)) return undefined;
    const code = new Compilation();
    const store = "values[index] = value;";
    const general = counted(`value = ${code.constant(item)}.parse(value, run);`, store, "index", true);
    const quick = row
      ? counted(`value = ${code.constant(row.read)}(value, run);`, store, "index", true)
      : this.#step(item, store, "index", code);
    const read = code.finish<Reader>(`function readList(value, run) {
      const values = [...${items}];
      for (let index = 0, mark; index < values.length; index++) {
        value = values[index];
        ${row ? quick : quick === undefined ? general : `${quick} else { ${general} }`}
      }
      return values;
    }`);
    const test = row
      ? `${outer.constant(isInOrder)}(value) && value.ordered.every((value) => ${row.test})`
      : "Array.isArray(value)";
    return read && { test: [test, ...bounds].join(" && "), read };
  }
}

function placeOf({ name, position }: Member): string {
  return `${JSON.stringify(name)}, ${position}`;
}

/** Runs `read`, and puts its issues under `place`. A list keeps its items whatever they are. */
function counted(read: string, store: string, place: string, always = false): string {
  const nested = `mark = run.count; ${read} if (run.count !== mark) run.nest(mark, ${place});`;
  return always ? `${nested} ${store}` : `${nested} else if (value !== undefined) { ${store} }`;
}

/** Whether a slot holds text that is surely not blank. */
function isFilled(slot: Slot): boolean {
  return typeof slot === "string" && slot.length > 0 && slot.charCodeAt(0) > 32 && slot.charCodeAt(0) < 160;
}

/** Whether a form has sent nothing for a list but items numbered from 0. */
function isInOrder(slot: ListSlot | undefined): boolean {
  return (
    slot !== undefined && slot.ordered.length > 0 && !(slot.scattered || slot.appended || slot.texts || slot.fault)
  );
}

function typedTest(type: Type): string | undefined {
  if (type.constructor === StringType) return 'typeof value === "string" && value.isWellFormed()';
  if (type.constructor === IntType) return "Number.isSafeInteger(value) && !Object.is(value, -0)";
  if (type.constructor === NumberType) return "Number.isFinite(value)";
  if (type.constructor === BooleanType) return 'typeof value === "boolean"';
  return type instanceof EnumType ? anyOf(type.values) : undefined;
}

/** These also leave the converted value in `value`. */
function textTest(type: Type, code: Compilation): string | undefined {
  const text = 'typeof value === "string"';
  if (type.constructor === StringType) return `${text} && value.length !== 0 && value.isWellFormed()`;
  if (type.constructor === IntType || type.constructor === NumberType)
    return `${text} && (value = ${code.constant(smallInteger)}(value)) >= 0`;
  if (type.constructor === BooleanType)
    return `${text} && (value = ${code.constant(booleanFromText)}(value)) !== undefined`;
  if (!(type instanceof EnumType)) return undefined;
  return anyOf(type.values.filter((value) => typeof value === "string" && value.trim() !== ""));
}

/** Comparing in turn beats a lookup only while the choices are few. */
function anyOf(values: readonly unknown[]): string | undefined {
  if (values.length === 0 || values.length > 16) return undefined;
  return `(${values.map((value) => `value === ${JSON.stringify(value)}`).join(" || ")})`;
}

function boundsTest({ bounds }: PreparedRule, { type }: Spec): string | undefined {
  if (bounds === undefined || (type.kind !== "string" && type.kind !== "number")) return undefined;
  if (type.kind === "number") return within("value", bounds);
  // A code point is one or two units long, so these lengths are within bounds whatever the text holds.
  return within("value.length", { ...bounds, min: 2 * Math.ceil(bounds.min ?? 0) - 1 });
}

function within(size: string, { min = -Infinity, max = Infinity }: NonNullable<PreparedRule["bounds"]>): string {
  return `${size} >= ${min} && ${size} <= ${max}`;
}

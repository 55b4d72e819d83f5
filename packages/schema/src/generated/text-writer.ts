import type { Member } from "../objects/members.ts";
import { ObjectType } from "../objects/object.ts";
import { UnionType } from "../objects/union.ts";
import { LimitError } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { CustomType } from "../types/custom.ts";
import { ListType } from "../types/list.ts";
import { MapType } from "../types/map.ts";
import type { Spec } from "../types/spec.ts";
import { holds, isRecord, type Type, writingLimits } from "../types/type.ts";
import { Compilation } from "./compilation.ts";
import { escaped, property, writtenAs } from "./written-values.ts";

/** Gives the JSON text of an object, a list, a map or a union, or `undefined` if `input` is none of its kind. */
type TextWriter = (input: unknown, run: Run) => string | undefined;

const writers = new WeakMap<Type, TextWriter | undefined>();
const GIVEN_UP = new Error("The value is left to the ordinary code");

/**
 * In one pass, the text that `validate` without rules, `serialize` and `JSON.stringify` give in three. Gives `undefined`
 * where code generation is forbidden, and for a value that does not fit: the three passes alone say what is wrong.
 */
export function writeText(type: Type, value: unknown): string | undefined {
  const run = new Run(writingLimits, false, true);
  run.readsValue = true;
  try {
    return writerOf(type)?.(value, run);
  } catch {
    return undefined;
  }
}

function writerOf(type: Type): TextWriter | undefined {
  const known = writers.get(type);
  if (known !== undefined || writers.has(type)) return known;
  const code = new Compilation();
  for (const [name, value] of Object.entries({ isRecord, escaped, ordinary, recursive })) code.constant(value, name);
  const body = bodyOf(type, code);
  const writer =
    body === undefined ? body : code.finish<TextWriter>(`function write(input, run) { let value; ${body} }`);
  writers.set(type, writer);
  return writer;
}

function bodyOf(type: Type, code: Compilation): string | undefined {
  if (type instanceof ObjectType) return keepsFields(type) ? objectBody(type, code) : undefined;
  if (type instanceof ListType) return listBody(type.item, code);
  if (type instanceof MapType) return mapBody(type.entry, code);
  return type instanceof UnionType ? unionBody(type, code) : undefined;
}

/** False for a class that has a say in its fields, by an initial value or an accessor, which only an instance can tell. */
function keepsFields({ options: { construct }, members }: ObjectType): boolean {
  if (construct === undefined) return true;
  const blank = new construct();
  const isUntouched = ({ key }: Member): boolean => {
    for (let holder = blank; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
      const found = Object.getOwnPropertyDescriptor(holder, key);
      if (found !== undefined) return found.writable === true && found.value === undefined;
    }
    return true;
  };
  return isRecord(blank) && members.list.every(isUntouched);
}

/** Text is joined in as few pieces as can be, since each costs once to add and once more to send. */
function objectBody({ members, options: { nulls } }: ObjectType, code: Compilation): string {
  const steps: string[] = [];
  let started = false;
  /** A closing quote, which waits to be added with the next name. */
  let pending = "";
  // An object lists names that are indexes first.
  for (const { key, name, spec } of Object.values(Object.fromEntries(members.list.map((one) => [one.name, one])))) {
    const label = `${JSON.stringify(name)}:`;
    const opening = (quote: string): string => {
      const later = JSON.stringify(`${pending},${label}${quote}`);
      return started ? later : `(text === "" ? ${JSON.stringify(`{${label}${quote}`)} : ${later})`;
    };
    steps.push(`value = ${property(key, code)};`);
    if (isAlwaysWritten(spec)) {
      const { quote, text } = partsOf(spec, code);
      steps.push(`text = text + ${opening(quote)} + ${text};`);
      started = true;
      pending = quote;
    } else {
      if (pending !== "") steps.push(`text += ${JSON.stringify(pending)};`);
      pending = "";
      steps.push(`if ((value = ${textOf(spec, code)}) !== undefined) text = text + ${opening("")} + value;`);
    }
  }
  if (nulls !== undefined) {
    steps.unshift(`const { nullIsAbsent } = run; run.nullIsAbsent = ${nulls === "absent"};`);
    steps.push("run.nullIsAbsent = nullIsAbsent;");
  }
  return `if (!isRecord(input)) return undefined;
    let text = "";
    ${steps.join("\n")}
    return text === "" ? "{}" : text + ${JSON.stringify(`${pending}}`)};`;
}

function listBody(item: Spec, code: Compilation): string {
  const { quote, text } = isAlwaysWritten(item)
    ? partsOf(item, code)
    : { quote: "", text: `(${textOf(item, code)} ?? "null")` };
  return `if (!Array.isArray(input)) return undefined;
    if (input.length === 0) return "[]";
    let text = '[${quote}';
    for (let index = 0; index < input.length; index++) {
      value = input[index];
      if (index > 0) text += '${quote},${quote}';
      text += ${text};
    }
    return text + '${quote}]';`;
}

function mapBody(entry: Spec, code: Compilation): string {
  return `if (!isRecord(input)) return undefined;
    let text = "";
    for (const key of Object.keys(input)) {
      if (key === "__proto__" || !key.isWellFormed()) throw ${code.constant(GIVEN_UP)};
      value = input[key];
      if (value === null && run.nullIsAbsent && ${!entry.takesNull}) continue;
      value = ${textOf(entry, code)};
      if (value !== undefined) text = text + (text === "" ? '{"' : ',"') + escaped(key) + '":' + value;
    }
    return text === "" ? "{}" : text + "}";`;
}

function unionBody({ key, variants }: UnionType, code: Compilation): string {
  const cases = [...variants].map(
    ([tag, variant]) => `case ${JSON.stringify(tag)}: return ${code.constant(writerOf(variant))}?.(input, run);`,
  );
  return `if (isRecord(input)) switch (input[${JSON.stringify(key)}]) { ${cases.join("\n")} }`;
}

/** Only a type of the user's own may write nothing for a value. */
function isAlwaysWritten({ type, required }: Spec): boolean {
  return required && type.kind !== "custom";
}

/** For a field that is always written: the quote around it, if it always has one, and an expression for the rest. */
function partsOf(spec: Spec, code: Compilation): { quote: string; text: string } {
  const written = writtenAs(spec, code);
  if (!written?.quoted || spec.modifiers.nullable) return { quote: "", text: textOf(spec, code) };
  const general = `ordinary(${code.constant(spec)}, value, run).slice(1, -1)`;
  return { quote: '"', text: `(${written.test} ? ${written.text} : ${general})` };
}

/** An expression for the text of `value`, which is `undefined` if it is to be left out. */
function textOf(spec: Spec, code: Compilation): string {
  const { optional, nullable, fallback, constant } = spec.modifiers;
  const asOrdinary = `ordinary(${code.constant(spec)}, value, run)`;
  // A default that cannot change is written once.
  const isFixed = constant !== undefined && Object(constant) !== constant && spec.type.kind !== "custom";
  const general = [
    optional && fallback === undefined ? "value === undefined ? undefined : " : "",
    isFixed && fallback ? `value === undefined ? (${code.constant({})}.text ??= ${asOrdinary}) : ` : "",
    nullable ? 'value === null ? "null" : ' : "",
    asOrdinary,
  ].join("");
  if (spec.recursive) return `(recursive(${code.constant(spec.type)}, value, run) ?? (${general}))`;
  const written = writtenAs(spec, code);
  if (written !== undefined) {
    return `(${written.test} ? ${written.quoted ? `'"' + ${written.text} + '"'` : written.text} : ${general})`;
  }
  const inner = writerOf(spec.type);
  return inner === undefined ? `(${general})` : `(${code.constant(inner)}(value, run) ?? (${general}))`;
}

/** What is behind `lazy` is compiled when a value reaches it, and may contain itself. */
function recursive(type: Type, value: unknown, run: Run): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (++run.depth > run.limits.depth) throw new LimitError("depth", run.limits);
  const text = writerOf(type)?.(value, run);
  run.depth--;
  return text;
}

/** The three passes, for one field. */
function ordinary(spec: Spec, value: unknown, run: Run): string | undefined {
  const read = spec.parse(value, run);
  if (run.count > 0) throw GIVEN_UP;
  const text: string | undefined = JSON.stringify(spec.serialize(read, ""));
  // A file is written as {}, and so is a promise in what a type of the user's own gives.
  if (text?.includes("{}") && holds(spec.type, (type) => type.kind === "file" || type instanceof CustomType, true)) {
    throw GIVEN_UP;
  }
  return text;
}

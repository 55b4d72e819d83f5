import type { PreparedRule } from "@silverback/validate/internal";
import type { Member } from "../objects/members.ts";
import type { Run } from "../run/run.ts";
import { booleanFromText } from "../scalars/booleans.ts";
import { smallInteger } from "../scalars/numbers.ts";
import { BooleanType, EnumType, IntType, NumberType, StringType } from "../types/primitives.ts";
import type { Spec } from "../types/spec.ts";
import { Compilation } from "./compilation.ts";

export type Reader<Input> = (input: Input, run: Run) => object;
export type MemberReader<Input> = (member: Member, input: Input, run: Run) => unknown;

/**
 * Writes a function that reads one kind of object. Naming each property in code is what lets the engine give results
 * one shape and skip lookups. It only recognises plainly good values; everything else goes to `readMember`, which
 * alone decides what is an error. Gives `undefined` where the runtime forbids code generation.
 */
export function readerFor<Input>(
  source: "typed" | "text",
  members: readonly Member[],
  construct: (new () => object) | undefined,
  readMember: MemberReader<Input>,
): Reader<Input> | undefined {
  const code = new Compilation();
  const constant = (value: unknown): string => code.constant(value);
  const steps = members.map((member) => {
    const { key, name, position, spec } = member;
    const target = `result[${JSON.stringify(key)}] = value;`;
    const general = `if ((value = readMember(${constant(member)}, input, run)) !== undefined) ${target}`;
    const test = (source === "typed" ? typedTest : textTest)(spec);
    const sent = source === "typed" ? `input[${JSON.stringify(name)}]` : `input[${position}]`;
    if (name in Object.prototype) return general;
    if (test === undefined || spec.modifiers.trim) {
      const read = `${constant(spec)}.${source === "typed" ? "parse" : "decode"}(value, run)`;
      const nest = `run.nest(mark, ${JSON.stringify(name)}, ${position})`;
      return `if ((value = ${sent}) === undefined) { ${general} } else {
        const mark = run.count; value = ${read}; if (run.count !== mark) ${nest}; else if (value !== undefined) ${target} }`;
    }
    // Rules run once, so those without plain bounds are not tried here and again there: their failures are passed on.
    const bounds = spec.ownRules.map((rule) => boundsTest(rule, spec));
    if (bounds.every((bound) => bound !== undefined)) {
      return `value = ${sent}; if (${[test, ...bounds].join(" && ")}) ${target} else ${general}`;
    }
    const checks = spec.ownRules.map((rule, index) => {
      const needed = bounds[index] === undefined ? "" : `!(${bounds[index]}) && `;
      const report = `report(failures, ${constant(member)}, run)`;
      return `if (${needed}run.validates && (failures = ${constant(rule)}.check(value)) !== undefined) ${report};`;
    });
    return `value = ${sent}; if (${test}) { ${checks.join(" ")} ${target} } else ${general}`;
  });
  const named = { construct, readMember, smallInteger, booleanFromText, report };
  for (const [name, value] of Object.entries(named)) code.constant(value, name);
  const start = `const result = ${construct === undefined ? "{}" : "new construct()"}; let value, failures;`;
  return code.finish(`function read(input, run) { ${start}\n${steps.join("\n")}\nreturn result; }`);
}

function report(failures: NonNullable<ReturnType<PreparedRule["check"]>>, member: Member, run: Run): void {
  for (const failure of failures) run.fail(failure, member.name, member.position);
}

/** A subclass may convert in its own way, so only the classes themselves are recognised. */
function typedTest({ type }: Spec): string | undefined {
  if (type.constructor === StringType) return 'typeof value === "string" && value.isWellFormed()';
  if (type.constructor === IntType)
    return 'typeof value === "number" && (value | 0) === value && !Object.is(value, -0)';
  if (type.constructor === NumberType) return "Number.isFinite(value)";
  if (type.constructor === BooleanType) return 'typeof value === "boolean"';
  return type instanceof EnumType ? anyOf(type.values) : undefined;
}

/** These also leave the converted value in `value`. */
function textTest({ type }: Spec): string | undefined {
  const text = 'typeof value === "string"';
  if (type.constructor === StringType) return `${text} && value.length !== 0 && value.isWellFormed()`;
  if (type.constructor === IntType || type.constructor === NumberType)
    return `${text} && (value = smallInteger(value)) >= 0`;
  if (type.constructor === BooleanType) return `${text} && (value = booleanFromText(value)) !== undefined`;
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
  const { min = -Infinity, max = Infinity } = bounds;
  if (type.kind === "number") return `value >= ${min} && value <= ${max}`;
  // A code point is one or two units long, so these lengths are within bounds whatever the text holds.
  return `value.length >= ${2 * Math.ceil(min) - 1} && value.length <= ${max}`;
}

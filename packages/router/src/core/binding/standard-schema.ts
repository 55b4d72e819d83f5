import {
  converterFor,
  InexactNumber,
  isRecord,
  type ObjectType,
  type Run,
  type StandardSchema,
} from "@silverback/schema/internal";
import type { Failure } from "@silverback/validate/internal";

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  readonly [detail: string]: unknown;
}

type ForeignResult = { readonly value?: unknown; readonly issues?: readonly ForeignIssue[] };

const converters = new WeakMap<object, ObjectType>();

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}

/** The type that shapes a request's text for another library's schema. */
export function converterOf(schema: StandardSchema): ObjectType {
  const type = converters.get(schema) ?? converterFor(schema);
  converters.set(schema, type);
  return type;
}

/** Reports what another library would let through unseen: a number that was not kept, and a key that reaches a prototype. */
export function screen(data: unknown, run: Run): void {
  if (data instanceof InexactNumber) run.fail({ rule: "type", param: "number", variant: "inexact" });
  if (!Array.isArray(data) && !isRecord(data)) return;
  for (const [key, value] of Object.entries(data)) {
    const mark = run.count;
    if (key === "__proto__") run.fail({ rule: "type", param: "map", variant: "key" });
    else screen(value, run);
    if (run.count !== mark) run.nest(mark, key, Infinity);
  }
}

/** Has the library judge `input`. Its issues go to `run`. */
export async function judge(schema: StandardSchema, input: unknown, type: ObjectType, run: Run): Promise<unknown> {
  const { value, issues } = (await schema["~standard"].validate(input)) as ForeignResult;
  if (issues === undefined) return value;
  for (const issue of issues) {
    const path = Array.from(issue.path ?? [], (step) => String(typeof step === "object" ? step.key : step));
    const sent = path.reduce<unknown>((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], input);
    run.fail(failureOf(issue, sent), path.join("."), type.members.byName.get(path[0] ?? "")?.position);
  }
  if (run.count === 0) run.fail({ rule: "invalid" });
  return undefined;
}

/** What Zod, Valibot and ArkType call the checks that have a name here. */
const RULES: Readonly<Record<string, string>> = { invalid_type: "type", domain: "type", unrecognized_keys: "unknown" };

function failureOf(issue: ForeignIssue, sent: unknown): Failure {
  const code = issue.kind === "schema" ? "type" : (issue.code ?? issue.type);
  const named = typeof code === "string" ? code : "invalid";
  const rule = Object.hasOwn(RULES, named) ? (RULES[named] as string) : named;
  const absent = sent === undefined && rule !== "custom" && rule !== "predicate";
  const message = withoutValue(typeof issue.problem === "string" ? issue.problem : issue.message);
  if (!absent) return { rule, message };
  // A message that the user wrote for a missing field is theirs to keep.
  return /^(?:Invalid |must be )/.test(message) ? { rule: "required" } : { rule: "required", message };
}

/** Valibot and ArkType quote what was sent, which a problem never does. */
function withoutValue(message: string): string {
  const listed = message.startsWith("(") ? message.lastIndexOf(") must be...") : -1;
  if (listed !== -1)
    return `must be ${message
      .slice(listed)
      .split(/\n\s*◦ /)
      .slice(1)
      .join(" and ")}`;
  const quoted = message.search(/ but received |: Received | \(was /);
  return quoted === -1 ? message : message.slice(0, quoted);
}

import type { Failure } from "@silverback/validate/internal";
import type { Run } from "../run/run.ts";
import type { StandardSchema } from "./libraries.ts";

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  readonly [detail: string]: unknown;
}

type ForeignResult = { readonly value?: unknown; readonly issues?: readonly ForeignIssue[] };

/** Has the library judge `input`. Its issues go to `run`. */
export async function judge(
  schema: StandardSchema,
  input: unknown,
  run: Run,
  positionOf: (name: string) => number,
): Promise<unknown> {
  const { value, issues } = (await schema["~standard"].validate(input)) as ForeignResult;
  if (issues === undefined) return value;
  for (const issue of issues) {
    const path = Array.from(issue.path ?? [], (step) => String(typeof step === "object" ? step.key : step));
    const sent = path.reduce<unknown>((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], input);
    run.fail(failureOf(issue, sent), path.join("."), positionOf(path[0] ?? ""));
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

import type { Failure } from "@silverback/validate/internal";
import { dismissPromises } from "../run/promises.ts";
import type { Run } from "../run/run.ts";
import { isRecord } from "../types/type.ts";
import type { StandardSchema } from "./libraries.ts";
import { refuseAsyncArkType, watchValibot } from "./unawaited.ts";
import { prepareZod, runZod, type ZodSchema } from "./zod.ts";

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  readonly [detail: string]: unknown;
}

interface Verdict {
  /** With issues, the output as far as the library got, if it tells. */
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[] | undefined;
}

/** Has a library judge `input`. `keepsValue` asks for what is valid of an input that has issues. */
export type Judge = (input: unknown, keepsValue: boolean) => Promise<Verdict>;

export function judgeOf(schema: StandardSchema): Judge {
  const { vendor } = schema["~standard"];
  const zod = vendor === "zod" && "safeParseAsync" in schema ? (schema as unknown as ZodSchema) : undefined;
  if (vendor === "valibot") watchValibot(schema);
  if (vendor === "arktype") refuseAsyncArkType(schema);
  let waits: boolean | undefined;
  return async (input, keepsValue) => {
    waits ??= zod !== undefined && prepareZod(zod);
    const byZod = zod !== undefined && (waits || keepsValue);
    const verdict = (await (byZod ? runZod(zod, input, keepsValue) : schema["~standard"].validate(input))) as Verdict;
    const { issues } = verdict;
    const value = issues && keepsValue && vendor === "arktype" ? validPartOf(schema, input) : verdict.value;
    if (dismissPromises(value)) {
      throw new TypeError(
        `A function in a ${vendor} schema returned a promise, which the library does not wait for. ` +
          "Use its asynchronous schemas if it has them, or else the `checks` of ctx.bind().",
      );
    }
    return { value, issues };
  };
}

interface ArkType {
  "~standard": { validate(input: unknown): Verdict };
  get(key: string | number): ArkType;
  exclude(type: string): ArkType;
}

/** ArkType gives no output beside issues, so each part is put to its own type. */
function validPartOf(schema: unknown, input: unknown): unknown {
  const types = new Map<string | number, ArkType>();
  const part = (key: string | number, inner: unknown): unknown => {
    let type: ArkType;
    try {
      type = types.get(key) ?? (schema as ArkType).get(key).exclude("undefined | null");
    } catch {
      // It does not declare the key.
      return undefined;
    }
    types.set(key, type);
    const { value, issues } = type["~standard"].validate(inner);
    return issues === undefined ? value : validPartOf(type, inner);
  };
  if (Array.isArray(input)) return input.map((item) => part(0, item));
  if (!isRecord(input)) return undefined;
  const declared = (schema as { props?: { key: unknown }[] }).props?.map(({ key }) => String(key)) ?? [];
  return Object.fromEntries(
    declared.filter((key) => Object.hasOwn(input, key)).map((key) => [key, part(key, input[key])]),
  );
}

/** Gives a library's issues with `input` to `run`. `positionOf` tells the order of the top-level fields. */
export function report(
  issues: readonly ForeignIssue[],
  input: unknown,
  run: Run,
  positionOf: (name: string) => number,
): void {
  for (const issue of issues) {
    if (run.count >= run.limits.errors) {
      run.count++;
      continue;
    }
    const path = Array.from(issue.path ?? [], (step) => String(typeof step === "object" ? step.key : step));
    const sent = path.reduce<unknown>((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], input);
    run.fail(failureOf(issue, sent), path.join("."), positionOf(path[0] ?? ""));
  }
  if (run.count === 0) run.fail({ rule: "invalid" });
  // A refinement that waits reports when it is done.
  run.sort(0);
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

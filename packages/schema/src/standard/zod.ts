import { isRecord } from "../types/type.ts";

/** What Zod 4 offers to libraries as `_zod`. */
interface Internals {
  readonly def: Readonly<Record<string, unknown>>;
  readonly innerType?: unknown;
  run?: Step;
  check?: Step;
}

type Step = (payload: Payload, context?: { silverback?: { root?: Payload } }) => unknown;

/** Zod writes the output into it as it goes, issues or no. */
interface Payload {
  readonly value: unknown;
}

export interface ZodSchema {
  readonly _zod?: Internals;
  safeParseAsync(input: unknown, context?: object): Promise<{ data?: unknown; error?: { issues: unknown } }>;
}

/** A `lazy` can make new schemas without end. */
const MOST_NODES = 10_000;

const watched = new WeakSet<Internals>();

function internalsOf(value: unknown): Internals | undefined {
  return (value as ZodSchema | undefined)?._zod;
}

/** The schemas and checks directly inside one. No getter is called but `shape`: that of a default runs the user's code. */
function partsOf({ def, innerType }: Internals): Internals[] {
  const held = Object.values(Object.getOwnPropertyDescriptors(def)).map(({ value }) => value);
  const fields = isRecord(def.shape) ? Object.values(def.shape) : [];
  return [...held, fields, innerType].flat().flatMap((value) => internalsOf(value) ?? []);
}

/** Whether it calls a function of the user's whose promise Zod would wait for. */
export function callsUser({ def }: Pick<Internals, "def">): boolean {
  return def.check === "custom" || def.type === "promise" || typeof def.transform === "function";
}

/** The payloads that one of their checks is still at work on. */
const waiting = new WeakSet<Payload>();

/**
 * Zod drops the promises that it has begun as soon as one step throws or rejects: of two refinements on one field that
 * both fail to reach a database, the second would end the process. So each promise of a step is marked as heard, and in
 * our runs a step that throws rejects instead, which lets Zod gather the others.
 */
function watch(internals: Internals): void {
  if (watched.has(internals)) return;
  watched.add(internals);
  for (const name of ["run", "check"] as const) {
    const step = internals[name];
    if (step === undefined) continue;
    internals[name] = (payload, context) => {
      if (context?.silverback !== undefined) context.silverback.root ??= payload;
      let result: unknown;
      try {
        result = step.call(internals, payload, context);
      } catch (error) {
        if (context?.silverback === undefined && !waiting.has(payload)) throw error;
        result = Promise.reject(error);
      }
      if (!(result instanceof Promise)) return result;
      if (name === "check") waiting.add(payload);
      result.catch(() => {});
      return result;
    };
  }
}

/** Makes a schema safe to run, and tells whether it may have to be waited for. */
export function prepareZod(schema: ZodSchema): boolean {
  if (schema._zod === undefined) return true;
  const nodes = new Set([schema._zod]);
  for (const node of nodes) if (nodes.size < MOST_NODES) for (const part of partsOf(node)) nodes.add(part);
  const waits = nodes.size >= MOST_NODES || [...nodes].some(callsUser);
  if (waits) for (const node of nodes) watch(node);
  return waits;
}

/**
 * Runs a schema once. Its `~standard.validate` first tries without waiting, which runs a refinement twice and drops the
 * first promise. With issues, `value` is the output as far as Zod got.
 */
export async function runZod(schema: ZodSchema, input: unknown, keepsValue: boolean): Promise<object> {
  const silverback: { root?: Payload } = {};
  // After a transform of the whole, the output would have other fields.
  const kept = keepsValue && schema._zod !== undefined && schema._zod.def.type !== "pipe";
  if (kept) watch(schema._zod);
  const { data, error } = await schema.safeParseAsync(input, { silverback });
  return error === undefined
    ? { value: data }
    : { value: kept ? silverback.root?.value : undefined, issues: error.issues };
}

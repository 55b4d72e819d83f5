import { dismissPromise, refusePromise } from "@silverback/validate/internal";
import { isRecord } from "../types/type.ts";

// Valibot's `check` and ArkType's `narrow` do not wait. They take a promise for a pass, and drop it.

type Part = Record<string, unknown>;

const watched = new WeakSet<object>();

/** Has each function in a Valibot schema throw if it gives a promise that Valibot would not wait for. */
export function watchValibot(given: unknown): void {
  const part = given as Part;
  if (typeof part !== "object" || part === null || watched.has(part)) return;
  watched.add(part);
  const { entries, pipe, options, items, item, wrapped, key, value, rest, async, type } = part;
  const fields = isRecord(entries) ? Object.values(entries) : [];
  for (const inner of [fields, pipe, options, items, item, wrapped, key, value, rest].flat()) {
    if (isRecord(inner) && "~run" in inner) watchValibot(inner);
  }
  const refuse = (result: unknown): unknown =>
    refusePromise(result, `The function of Valibot's ${type}`, "Use its Async form, or the `checks` of ctx.bind().");
  after(part, "message", refuse);
  after(part, "getter", (result) => {
    if (async && result instanceof Promise) return result.then(watching);
    return watching(refuse(result));
  });
  if (async) return;
  // `forward` and `config` copy a part, but run the original.
  if ([part.requirement, part.check].some(isAsync)) {
    part["~run"] = (): unknown => refuse(Promise.resolve());
  }
  for (const name of ["requirement", "check"]) after(part, name, refuse);
  // A transform may give a promise on purpose, for `awaitAsync`.
  after(part, "operation", type === "transform" ? heard : refuse);
}

function isAsync(one: unknown): boolean {
  return Object.prototype.toString.call(one) === "[object AsyncFunction]";
}

function watching(schema: unknown): unknown {
  watchValibot(schema);
  return schema;
}

function heard(result: unknown): unknown {
  if (result instanceof Promise) dismissPromise(result);
  return result;
}

function after(part: Part, name: string, look: (result: unknown) => unknown): void {
  const own = part[name];
  if (typeof own !== "function" || Object.isFrozen(part)) return;
  // A getter's length tells whether it can be called without an input.
  part[name] = Object.defineProperty((...given: unknown[]) => look(own.apply(part, given)), "length", {
    value: own.length,
  });
}

/** Throws for an ArkType schema with an `async` function. Its functions are compiled in, so they cannot be watched. */
export function refuseAsyncArkType(schema: unknown): void {
  const { references = [] } = schema as { references?: readonly { predicate?: unknown; morphs?: unknown[] }[] };
  if (!references.some(({ predicate, morphs }) => isAsync(predicate) || morphs?.some(isAsync))) return;
  throw new TypeError(
    "An ArkType schema has an async function, which ArkType does not wait for. Use the `checks` of ctx.bind().",
  );
}

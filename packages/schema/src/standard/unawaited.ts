import { dismissPromise, refusePromise } from "@silverback/validate/internal";
import { isRecord } from "../types/type.ts";

// Valibot's `check` and ArkType's `narrow` do not wait. They take a promise for a pass, and drop it.

type Part = Record<string, unknown>;

const watched = new WeakSet<object>();

/** Has each function in a Valibot schema throw if it gives a promise that Valibot would not wait for. */
export function watchValibot(part: unknown): void {
  if (typeof part !== "object" || part === null || watched.has(part)) return;
  watched.add(part);
  const { entries, pipe, options, items, item, wrapped, key, value, rest } = part as Part;
  const fields = isRecord(entries) ? Object.values(entries) : [];
  for (const inner of [fields, pipe, options, items, item, wrapped, key, value, rest].flat()) {
    if (isRecord(inner) && "~run" in inner) watchValibot(inner);
  }
  const { async, type } = part as Part;
  const refuse = (result: unknown): unknown =>
    refusePromise(result, `The function of Valibot's ${type}`, "Use its Async form, or the `checks` of ctx.bind().");
  after(part as Part, "message", refuse);
  after(part as Part, "getter", (result) => {
    if (async && result instanceof Promise) return result.then(watching);
    return watching(refuse(result));
  });
  if (async) return;
  for (const name of ["requirement", "check"]) after(part as Part, name, refuse);
  // A transform may give a promise on purpose, for `awaitAsync`.
  after(part as Part, "operation", type === "transform" ? heard : refuse);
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
  const isAsync = (one: unknown): boolean => Object.prototype.toString.call(one) === "[object AsyncFunction]";
  if (!references.some(({ predicate, morphs }) => isAsync(predicate) || morphs?.some(isAsync))) return;
  throw new TypeError(
    "An ArkType schema has an async function, which ArkType does not wait for. Use the `checks` of ctx.bind().",
  );
}

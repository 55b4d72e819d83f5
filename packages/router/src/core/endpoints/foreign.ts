import { isRecord, type StandardSchema } from "@silverback/schema/internal";
import { refusePromise } from "@silverback/validate/internal";

/** What another library says of its schema. */
export type JsonSchema = Readonly<Record<string, unknown>>;

const native = (type: unknown): JsonSchema | undefined =>
  /^(?:date|bigint|map|set)$/.test(type as string) ? { type } : undefined;

/** JSON Schema has no dates or bigints, so each library is asked to call them by types of those names. */
const LIBRARY_OPTIONS: Readonly<Record<string, object>> = {
  zod: {
    unrepresentable: "any",
    override: (at: { zodSchema: { _zod: { def: JsonSchema } }; jsonSchema: object }) =>
      Object.assign(at.jsonSchema, native(at.zodSchema._zod.def.type)),
  },
  valibot: {
    errorMode: "ignore",
    overrideSchema: (at: { valibotSchema: JsonSchema }) => native(at.valibotSchema.type),
    // Left alone, it would describe a transform's result as what went in.
    overrideAction: (at: { valibotAction: { type: string } }) =>
      at.valibotAction.type.endsWith("transform") ? {} : undefined,
  },
  arktype: {
    fallback: {
      date: () => native("date"),
      domain: (at: JsonSchema) => ({ type: at.domain }),
      default: (at: JsonSchema) => at.base,
    },
  },
};

/** The JSON Schema of one side of another library's schema, if it offers one. */
export function outlineOf(schema: StandardSchema, side: "input" | "output"): JsonSchema | undefined {
  const props = schema["~standard"] as { vendor: string; jsonSchema?: Record<string, (options: object) => JsonSchema> };
  try {
    return props.jsonSchema?.[side]?.({ target: "draft-2020-12", libraryOptions: LIBRARY_OPTIONS[props.vendor] });
  } catch {
    return undefined;
  }
}

const outlines = new WeakMap<object, JsonSchema | undefined>();

/**
 * Gives what another library's schema declares of `value`, with dates and bigints made from their text, or throws.
 * It goes by the JSON Schema of the output, since running the schema on both sides would apply each transform twice,
 * and since some libraries keep undeclared keys. A schema that offers none is run.
 */
export function conform(schema: StandardSchema, value: unknown): unknown {
  if (!outlines.has(schema)) outlines.set(schema, outlineOf(schema, "output"));
  const outline = outlines.get(schema);
  if (outline !== undefined) return fit(outline, value, "", outline);
  // Zod's `validate` drops the promise of a check that waits, and its rejection would end the process.
  const { _zod } = schema as { _zod?: { run(payload: object, context: object): unknown } };
  const result = (_zod?.run({ value, issues: [] }, {}) ?? schema["~standard"].validate(value)) as {
    value?: unknown;
    issues?: readonly { path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
  };
  refusePromise(result, "A reply's schema", "Give it no check that waits.");
  if (!result.issues?.length) return result.value;
  const steps = Array.from(result.issues[0]?.path ?? [], (step) => String(typeof step === "object" ? step.key : step));
  throw misfit(steps.join("."), "does not fit its schema");
}

function misfit(path: string, why: string): TypeError {
  return new TypeError(`${path || "the value"}: ${why}`);
}

function fit(node: unknown, value: unknown, path: string, root: JsonSchema): unknown {
  const isNever = node === false || (isRecord(node) && JSON.stringify(node.not) === "{}");
  if (isNever && value !== undefined) throw misfit(path, "must be left out");
  if (!isRecord(node)) return value;
  const { $ref, allOf, type } = node;
  const as = (other: unknown): unknown => fit(other, value, path, root);
  if (typeof $ref === "string") {
    const into = (inner: unknown, step: string) => (inner as JsonSchema)[step.replace(/~1/g, "/").replace(/~0/g, "~")];
    return as($ref.split("/").slice(1).reduce(into, root) ?? false);
  }
  const choices = Array.isArray(type)
    ? type.map((one) => ({ ...node, type: one }))
    : !type && (node.anyOf ?? node.oneOf);
  if (Array.isArray(choices)) return fullest(choices, as);
  if (Array.isArray(allOf) && !type) return allOf.map(as).reduce(merge);
  const allowed = "const" in node ? [node.const] : node.enum;
  if (Array.isArray(allowed) && !allowed.includes(value)) throw misfit(path, `must be one of ${allowed.join(", ")}`);

  const inside = (inner: unknown, item: unknown, key: string | number): unknown =>
    fit(inner, item, path === "" ? String(key) : `${path}.${key}`, root);
  if (type === "array" && Array.isArray(value)) {
    const { prefixItems = [], items } = node as { prefixItems?: unknown[]; items?: unknown };
    return Array.from(value, (item, index) => inside(prefixItems[index] ?? items, item, index));
  }
  if (type === "object" && isRecord(value)) return fitObject(node, value, inside);
  const single = type === undefined ? value : asSingle(type, value);
  if (single === undefined && type !== undefined) throw misfit(path, `must be of the type ${type}`);
  return single;
}

function fitObject(
  node: JsonSchema,
  value: JsonSchema,
  inside: (node: unknown, item: unknown, key: string) => unknown,
): object {
  const { properties, required = [] } = node as { properties?: Record<string, JsonSchema>; required?: string[] };
  const keys = new Set([...Object.keys(properties ?? {}), ...Object.keys(value).filter((key) => unnamed(node, key))]);
  const entries = [...keys].map((key) => {
    const declared = properties !== undefined && Object.hasOwn(properties, key) ? properties[key] : undefined;
    const given = key in Object.prototype && !Object.hasOwn(value, key) ? undefined : value[key];
    const item = given === undefined ? declared?.default : given;
    return [
      key,
      item === undefined && !required.includes(key) ? item : inside(declared ?? unnamed(node, key), item, key),
    ];
  });
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

/** The schema of a key that is not a named field. Where some keys are declared, others must be asked for in so many words. */
function unnamed(node: JsonSchema, key: string): unknown {
  const { patternProperties: patterns, propertyNames: names } = node as {
    patternProperties?: JsonSchema;
    propertyNames?: { enum?: unknown[] };
  };
  if (names?.enum?.map(String).includes(key) === false) return false;
  const matched = Object.entries(patterns ?? {}).find(([pattern]) =>
    new RegExp(pattern, /\\[pu]\{/i.test(pattern) ? "u" : "").test(key),
  );
  return matched?.[1] ?? node.additionalProperties ?? !(node.properties ?? patterns);
}

function asSingle(type: unknown, value: unknown): unknown {
  if (type === "date") {
    const date = typeof value === "string" && /^[+-]?\d+-\d\d-\d\dT/.test(value) ? new Date(value) : value;
    return date instanceof Date && !Number.isNaN(date.getTime()) ? date : undefined;
  }
  if (type === "bigint" && typeof value === "string" && /^-?\d+$/.test(value)) return BigInt(value);
  // Exact parsing gives a large whole number as a bigint, even one that was written from a double.
  const number = typeof value === "bigint" && BigInt(Number(value)) === value ? Number(value) : value;
  if (type === "integer") return Number.isInteger(number) ? number : undefined;
  if (type === "number") return Number.isFinite(number) ? number : undefined;
  return (value === null ? "null" : typeof value) === type && type !== "object" ? value : undefined;
}

/** The choice that fits and keeps the most fields, so that an earlier, smaller one loses none. */
function fullest(choices: readonly unknown[], as: (choice: unknown) => unknown): unknown {
  const errors: unknown[] = [];
  const fitting = choices.flatMap((choice) => {
    try {
      return [as(choice)];
    } catch (error) {
      errors.push(error);
      return [];
    }
  });
  if (fitting.length === 0) throw errors[0];
  return fitting.reduce((best, other) => (sizeOf(other) > sizeOf(best) ? other : best));
}

function sizeOf(value: unknown): number {
  if (!isRecord(value) && !Array.isArray(value)) return 1;
  return Object.values(value).reduce<number>((sum, inner) => sum + sizeOf(inner), 1);
}

function merge(one: unknown, other: unknown): unknown {
  if (!isRecord(one) || !isRecord(other)) return other;
  const merged = Object.entries(other).map(([key, inner]) => [key, merge(one[key], inner)]);
  return { ...one, ...Object.fromEntries(merged) };
}

import type { JsonSchema } from "../types/type.ts";
import { callsUser } from "./zod.ts";

/** Any Standard Schema, as Zod, Valibot and ArkType make them. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}

type Options = Readonly<Record<string, object>>;

/** Without these, each library refuses a whole schema for one date or custom check. */
const LENIENT: Options = {
  zod: { unrepresentable: "any" },
  valibot: { errorMode: "ignore" },
  arktype: { fallback: { default: ({ base }: JsonSchema): unknown => base } },
};

interface ZodPart {
  readonly _zod: { readonly def: JsonSchema };
}

/** A refinement counts as several checks, for the promises that it may make. */
function weightOf(def: JsonSchema): number {
  if (def.check !== "custom") return Number(def.type === "pipe" || callsUser({ def }));
  return (def.fn as object | undefined)?.constructor.name === "AsyncFunction" ? 5 : 3;
}

/**
 * JSON Schema has no dates or bigints. With these options, they are marked by a `nativeType`. `unjudged` is called for
 * each check of a schema that JSON Schema cannot express.
 */
function marking(unjudged: (schema: JsonSchema) => JsonSchema): Options {
  return {
    zod: {
      unrepresentable: "any",
      override({ zodSchema, jsonSchema }: { zodSchema: ZodPart; jsonSchema: JsonSchema }): void {
        const { type, checks = [] } = zodSchema._zod.def;
        if (type === "date" || type === "bigint") jsonSchema.nativeType = type;
        for (const { _zod } of [zodSchema, ...(checks as ZodPart[])]) {
          for (let left = weightOf(_zod.def); left > 0; left--) Object.assign(jsonSchema, unjudged(jsonSchema));
        }
      },
    },
    valibot: {
      errorMode: "ignore",
      overrideAction: ({ jsonSchema, errors }: { jsonSchema: JsonSchema; errors?: unknown }): JsonSchema | undefined =>
        errors === undefined ? undefined : unjudged(jsonSchema),
      overrideSchema: ({ valibotSchema: { type } }: { valibotSchema: JsonSchema }): JsonSchema | undefined =>
        type === "date" || type === "bigint" ? { nativeType: type } : undefined,
    },
    arktype: {
      fallback: {
        date: (): JsonSchema => ({ nativeType: "date" }),
        domain: ({ domain }: JsonSchema): JsonSchema => ({ nativeType: domain }),
        default: ({ base }: { base: JsonSchema }): JsonSchema => unjudged(base),
      },
    },
  };
}

/** The JSON Schema that a library writes for its schema. Throws if it offers none. An output's has `nativeType` marks. */
export function documentOf(
  schema: StandardSchema,
  side: "input" | "output",
  options: Options = side === "input" ? LENIENT : marking((same) => same),
): JsonSchema {
  const { vendor, jsonSchema } = schema["~standard"] as unknown as {
    vendor: string;
    jsonSchema: Record<typeof side, (options: object) => JsonSchema>;
  };
  return jsonSchema[side]({ target: "draft-2020-12", libraryOptions: options[vendor] });
}

/** The JSON Schema of a schema's input with `nativeType` marks and a count of `unjudged` checks, if the library offers one. */
export function nativeDocumentOf(schema: StandardSchema): JsonSchema | undefined {
  try {
    return documentOf(
      schema,
      "input",
      marking((part) => ({ ...part, unjudged: Number(part.unjudged ?? 0) + 1 })),
    );
  } catch {
    return undefined;
  }
}

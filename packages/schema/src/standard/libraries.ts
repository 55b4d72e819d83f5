import type { JsonSchema } from "../types/type.ts";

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

/** JSON Schema has no dates or bigints. With these, they are marked by a `nativeType`. */
const NATIVE: Options = {
  zod: {
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: JsonSchema } }; jsonSchema: JsonSchema }): void {
      const { type } = zodSchema._zod.def;
      if (type === "date" || type === "bigint") jsonSchema.nativeType = type;
    },
  },
  valibot: {
    errorMode: "ignore",
    overrideSchema: ({ valibotSchema: { type } }: { valibotSchema: JsonSchema }): JsonSchema | undefined =>
      type === "date" || type === "bigint" ? { nativeType: type } : undefined,
  },
  arktype: {
    fallback: {
      date: (): JsonSchema => ({ nativeType: "date" }),
      domain: ({ domain }: JsonSchema): JsonSchema => ({ nativeType: domain }),
      default: ({ base }: JsonSchema): unknown => base,
    },
  },
};

/** The JSON Schema that a library writes for its schema. Throws if it offers none. An output's has `nativeType` marks. */
export function documentOf(
  schema: StandardSchema,
  side: "input" | "output",
  options: Options = side === "input" ? LENIENT : NATIVE,
): JsonSchema {
  const { vendor, jsonSchema } = schema["~standard"] as unknown as {
    vendor: string;
    jsonSchema: Record<typeof side, (options: object) => JsonSchema>;
  };
  return jsonSchema[side]({ target: "draft-2020-12", libraryOptions: options[vendor] });
}

/** The JSON Schema of a schema's input with dates and bigints marked, or `undefined` if the library offers none. */
export function nativeDocumentOf(schema: StandardSchema): JsonSchema | undefined {
  try {
    return documentOf(schema, "input", NATIVE);
  } catch {
    return undefined;
  }
}

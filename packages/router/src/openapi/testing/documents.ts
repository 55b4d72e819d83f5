import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect } from "vitest";
import { type Router, reply } from "../../index.ts";
import { type OpenApiDocument, type OpenApiOptions, openapi } from "../index.ts";

export const handler = () => reply.noContent();

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

const validator = new Validator();

/** The router's document, once it has passed the validator, and Ajv has compiled each of its components. */
export async function documentOf(router: Router, options: Partial<OpenApiOptions> = {}): Promise<OpenApiDocument> {
  const document = openapi(router, { title: "Tests", version: "1", ...options });
  expect(JSON.parse(JSON.stringify(document))).toStrictEqual(document);
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  compile(document, { anyOf: [{}, ...Object.keys(document.components.schemas).map(ref)] });
  return document;
}

/** Compiles a schema that refers to the document's components. */
export function compile({ components }: OpenApiDocument, schema: object): (value: unknown) => boolean {
  return addFormats(new Ajv2020({ strict: false })).compile({ ...schema, components });
}

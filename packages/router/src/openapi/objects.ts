export type JsonSchema = Record<string, unknown>;

import type { Security } from "../core/endpoints/documentation.ts";

/** An OpenAPI 3.1 document. It is plain JSON, and yours to change. */
export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; [member: string]: unknown };
  servers?: Server[];
  security?: Security;
  tags?: Tag[];
  paths: Record<string, PathItem>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes?: Record<string, SecurityScheme> };
}

/** The methods that OpenAPI 3.1 has a place for. */
export const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"] as const;

/** The operations of one path. */
export type PathItem = { [Method in (typeof METHODS)[number]]?: Operation } & {
  "x-additional-operations"?: Record<string, Operation>;
};

/** One method of one path. */
export interface Operation {
  operationId?: string;
  summary?: string;
  description?: string;
  tags?: string[];
  deprecated?: boolean;
  security?: Security;
  servers?: Server[];
  parameters?: Parameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, Response>;
}

/** How a list or an object is written as text. */
export interface Style {
  style?: string;
  explode?: boolean;
}

/** How a field of a form is written. */
export interface Encoding extends Style {
  contentType?: string;
}

/** A value outside the body. */
export interface Parameter extends Style {
  name: string;
  in: "path" | "query" | "header" | "cookie";
  description?: string;
  required: boolean;
  schema: JsonSchema;
}

/** A body, by media type. */
export type Content = Record<string, { schema?: JsonSchema; encoding?: Record<string, Encoding> }>;

/** The answer with one status. */
export interface Response {
  description: string;
  headers?: Record<string, { description: string; schema: JsonSchema }>;
  content?: Content;
}

/** Where the API is served. */
export interface Server {
  url: string;
  description?: string;
  variables?: Record<string, { default: string; enum?: readonly string[]; description?: string }>;
}

/** A group of operations. */
export interface Tag {
  name: string;
  description?: string;
}

/** A way to authenticate, as OpenAPI writes it. */
export interface SecurityScheme {
  type: "apiKey" | "http" | "mutualTLS" | "oauth2" | "openIdConnect";
  [member: string]: unknown;
}

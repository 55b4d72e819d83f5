import { isDto, jsonSchemaOf } from "@silverback/schema/internal";
import type { ResponseDescription } from "../core/endpoints/documentation.ts";
import type { Payload, Schema } from "../core/endpoints/payload.ts";
import { metaSchema } from "../core/endpoints/responses.ts";
import { titleOf } from "../core/replying/titles.ts";
import type { Components } from "./components.ts";
import { adoptForeign } from "./foreign.ts";
import type { Content, JsonSchema, Response } from "./objects.ts";

const text = { type: "string" };

const PROBLEM: JsonSchema = {
  type: "object",
  description: "An RFC 9457 problem.",
  properties: {
    type: { type: "string", format: "uri-reference" },
    title: text,
    status: { type: "integer" },
    detail: text,
    instance: text,
    errors: {
      type: "array",
      description: "What is wrong with each field.",
      items: {
        type: "object",
        properties: {
          field: text,
          in: { type: "string", enum: ["path", "query", "header", "cookie", "body"] },
          rule: text,
          param: { description: "The rule's bound or allowed values." },
          message: text,
        },
        required: ["field", "rule", "message"],
      },
    },
    omitted: { type: "integer", description: "How many more errors there were." },
  },
  required: ["type", "title", "status"],
};

/** The titles of `titleOf` are those of failures. */
const TITLES: Readonly<Record<number, string>> = {
  200: "OK",
  201: "Created",
  202: "Accepted",
  204: "No Content",
  206: "Partial Content",
  301: "Moved Permanently",
  302: "Found",
  303: "See Other",
  304: "Not Modified",
  307: "Temporary Redirect",
  308: "Permanent Redirect",
};

/** The declared responses, with the problems that binding answers and a `default` for any other. */
export function responsesOf(
  declared: ReadonlyMap<number, ResponseDescription>,
  operation: { readonly method: string; readonly hasBody: boolean },
  components: Components,
): Record<string, Response> {
  const implied = operation.hasBody ? [400, 413, 415] : [];
  const all = new Map<number, ResponseDescription>([...implied.map((status) => [status, {}] as const), ...declared]);
  const sent = (content: Content | undefined) => (operation.method === "HEAD" ? undefined : content);
  const responses: Record<string, Response> = {};
  for (const [status, response] of all) {
    const headers = Object.entries(response.headers ?? {}).map(([name, description]) => [
      name,
      { description, schema: text },
    ]);
    responses[status] = {
      description: response.description ?? TITLES[status] ?? (status < 400 ? `Status ${status}` : titleOf(status)),
      headers: headers.length > 0 ? Object.fromEntries(headers) : undefined,
      content: sent(
        contentOf(response, components) ?? (status >= 400 ? problem(components, response.extensions) : undefined),
      ),
    };
  }
  if (![...all.keys()].some((status) => status < 400)) responses["2XX"] = { description: "Success" };
  responses.default = { description: "Any other failure", content: sent(problem(components)) };
  return responses;
}

function problem(components: Components, extensions?: Schema): Content {
  const plain = components.wire.reference(PROBLEM, "Problem", () => PROBLEM);
  const schema = extensions === undefined ? plain : { allOf: [plain, schemaOf(extensions, components)] };
  return { "application/problem+json": { schema } };
}

function schemaOf(payload: Payload, components: Components): JsonSchema {
  if (Array.isArray(payload)) return { type: "array", items: schemaOf(payload[0], components) };
  const one = payload as Schema;
  if (isDto(one)) return jsonSchemaOf(one, components.wire);
  if (!("jsonSchema" in one["~standard"])) return {};
  const { name, schema } = adoptForeign(one, components.wire);
  return schema.$ref === undefined ? components.add(name, "", schema) : schema;
}

function contentOf({ body, data, meta, mediaType }: ResponseDescription, components: Components): Content | undefined {
  const json = mediaType ?? "application/json";
  if (body !== undefined) return { [json]: { schema: schemaOf(body, components) } };
  if (data === undefined) return mediaType === undefined ? undefined : { [mediaType]: {} };
  const properties = {
    data: schemaOf(data, components),
    ...(meta && { meta: schemaOf(metaSchema(meta), components) }),
  };
  return { [json]: { schema: { type: "object", properties, required: Object.keys(properties) } } };
}

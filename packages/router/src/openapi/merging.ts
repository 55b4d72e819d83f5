import type { Content, JsonSchema, Operation, Parameter, Server } from "./objects.ts";

/**
 * One operation for two routes with one path and method, which OpenAPI cannot tell apart. It allows what either does.
 * `defaults` are the document's, which hold for a route that has none of its own.
 */
export function mergeOperations(
  first: Operation,
  second: Operation,
  defaults: { readonly servers?: readonly Server[]; readonly security?: Operation["security"] },
): Operation {
  const [one, other] = [first.requestBody, second.requestBody];
  const servers = ({ servers }: Operation) => servers ?? defaults.servers ?? [{ url: "/" }];
  // An empty requirement is how a list of ways says that none is needed.
  const ways = ({ security = defaults.security }: Operation) => (security?.length ? security : [{}]);
  return {
    operationId: first.operationId ?? second.operationId,
    summary: first.summary ?? second.summary,
    description: distinct([first.description, second.description].filter(Boolean)).join("\n\n") || undefined,
    tags: (first.tags || second.tags) && distinct([...(first.tags ?? []), ...(second.tags ?? [])]),
    deprecated: first.deprecated && second.deprecated,
    security: (first.security || second.security) && distinct([...ways(first), ...ways(second)]),
    servers: (first.servers || second.servers) && distinct([...servers(first), ...servers(second)]),
    parameters: mergeParameters(first.parameters ?? [], second.parameters ?? []),
    requestBody: (one || other) && {
      required: one?.required === true && other?.required === true,
      content: mergeContent(one?.content, other?.content),
    },
    responses: mergeRecords(first.responses, second.responses, (earlier, later) => ({
      description: earlier.description,
      headers: (earlier.headers || later.headers) && { ...later.headers, ...earlier.headers },
      content: (earlier.content || later.content) && mergeContent(earlier.content, later.content),
    })),
  };
}

function mergeParameters(first: readonly Parameter[], second: readonly Parameter[]): Parameter[] | undefined {
  const keyOf = ({ name, in: place }: Parameter) => `${place} ${place === "header" ? name.toLowerCase() : name}`;
  const [earlier, later] = [first, second].map((list) => new Map(list.map((one) => [keyOf(one), one])));
  const merged = [...new Set([...first, ...second].map(keyOf))].map((key) => {
    const [one, other] = [earlier?.get(key), later?.get(key)];
    if (one === undefined || other === undefined) return { ...((one ?? other) as Parameter), required: false };
    return { ...one, required: one.required && other.required, schema: either(one.schema, other.schema) };
  });
  return merged.length > 0 ? merged : undefined;
}

function mergeContent(first: Content = {}, second: Content = {}): Content {
  return mergeRecords(first, second, (one, other) => ({
    schema: one.schema && other.schema && either(one.schema, other.schema),
    encoding: (one.encoding || other.encoding) && { ...other.encoding, ...one.encoding },
  }));
}

function mergeRecords<T>(first: Record<string, T>, second: Record<string, T>, merge: (one: T, other: T) => T) {
  const merged = { ...first };
  for (const [key, value] of Object.entries(second)) merged[key] = key in first ? merge(first[key] as T, value) : value;
  return merged;
}

function either(...schemas: JsonSchema[]): JsonSchema {
  const isChoice = (schema: JsonSchema) => Object.keys(schema).join() === "anyOf";
  const choices = distinct(schemas.flatMap((schema) => (isChoice(schema) ? (schema.anyOf as JsonSchema[]) : schema)));
  return choices.length > 1 ? { anyOf: choices } : (choices[0] as JsonSchema);
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

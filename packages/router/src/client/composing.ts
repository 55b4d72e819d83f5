import { isDto } from "@silverback/schema/internal";
import { bindsQuery } from "../core/binding/placement.ts";
import type { Payload, Schema } from "../core/endpoints/payload.ts";
import { holdsFile } from "../core/endpoints/responses.ts";
import { LEAN } from "../endpoint/build.ts";
import { type Body, formBody, jsonBody, multipartBody, rawBody } from "./bodies.ts";
import { dataOf, type Field, fieldsOf, itemsOf } from "./fields.ts";
import { headerBytes, type Outgoing, setHeader } from "./messages.ts";
import type { RequestOptions } from "./options.ts";
import type { Destination } from "./target.ts";

/** A request's value, and what it is a value of. */
export interface Input {
  readonly schema: Payload;
  readonly value: unknown;
  /** The formats that the server takes, if not all. */
  readonly accept?: readonly unknown[] | undefined;
}

/** Makes a request with each field where `bind` will read it. Types are checked; rules are left to the server. */
export function compose(
  method: string,
  destination: Destination,
  headers: Headers,
  input: Input | undefined,
  options: RequestOptions,
): Outgoing {
  if (!LEAN && input === undefined && options.format !== undefined) {
    throw new TypeError("format says how to send a DTO, and this request has none.");
  }
  const isList =
    input !== undefined && (Array.isArray(input.schema) || (Array.isArray(input.value) && !isDto(input.schema)));
  const fields = input && !isList ? fieldsOf(input.schema as Schema, input.value) : [];
  const { url, inBody, inHeaders } = placed(method, destination, fields, options.params);
  for (const field of inHeaders) setText(headers, field);
  const content = isList ? itemsOf(input.schema, input.value) : inBody;
  let body = options.body === undefined ? undefined : rawBody(options.body);
  if (isList || content.length > 0) {
    if (body !== undefined) {
      throw new TypeError(
        `"${content[0]?.name ?? 0}" goes in the body, so the request cannot have the option body too.`,
      );
    }
    body = bodyOf(content, isList, options.format, input?.accept);
  }
  if (body === undefined) return { method, url, headers, body };
  if (!LEAN && (method === "GET" || method === "HEAD")) {
    throw new TypeError(
      `A ${method} has no body. Use POST, or leave out the body, files and fields that are from("body").`,
    );
  }
  if (!headers.has("content-type")) headers.set("content-type", body.mediaType);
  if (!LEAN) headers.set("content-length", String(body.content.size));
  return { method, url, headers, body: body.content };
}

/** Puts fields into the URL as `bind` will read them, and tells which are left for the headers and the body. */
export function placed(
  method: string,
  destination: Destination,
  fields: readonly Field[],
  given: RequestOptions["params"],
): { url: URL; inHeaders: Field[]; inBody: Field[] } {
  const params = { ...destination.fixed, ...given };
  for (const field of fields) {
    const name = variableOf(field, destination.variables);
    if (!field.isGiven || name === undefined) continue;
    const text = textOf(field, "path");
    if (Object.hasOwn(params, name) && params[name] !== undefined && String(params[name]) !== text) {
      throw new TypeError(`"${field.name}" has one value in the DTO and another in the URL or params. Give just one.`);
    }
    params[name] = text;
  }
  const variables = destination.filled(params);
  const needsBody = fields.some((field) => (field.isGiven && field.source === "body") || holdsFile(field.data));
  const main = bindsQuery(method) && !needsBody ? "query" : "body";

  const url = destination.url(params);
  const [inHeaders, inBody]: [Field[], Field[]] = [[], []];
  for (const field of fields) {
    if (variableOf(field, variables) !== undefined) continue;
    const source = field.source ?? main;
    if (source === "body" && main === "body") inBody.push(field);
    else if (!field.isGiven) continue;
    else if (source === "query") setQuery(url, field);
    else if (source !== "path") inHeaders.push(field);
    else
      throw new TypeError(`"${field.name}" goes in the path, which has no place for it. Write {${field.name}} there.`);
  }
  return { url, inHeaders, inBody };
}

/** The variable that `bind` reads a field from, if any: by its wire name, or else by its property's. */
function variableOf({ name, key, source = "path" }: Field, variables: readonly string[]): string | undefined {
  return source === "path" ? [name, key].find((one) => variables.includes(one)) : undefined;
}

/** Writes a field as the one text of a variable, a header or a cookie. */
function textOf(field: Field, place: string | undefined): string | undefined {
  const [first, ...more] = field.pairs();
  if (first === undefined) return undefined;
  if (more.length === 0 && first[0] === field.name && typeof first[1] === "string") return first[1];
  throw new TypeError(
    `"${field.name}" does not fit in the ${place}, which holds one text. A list there needs split(), ` +
      "at least one item, and no item with the separator in it.",
  );
}

/** `bind` takes a key's first value, so a field replaces what the URL says of it. */
function setQuery(url: URL, field: Field): void {
  const kept = url.search
    .slice(1)
    .split("&")
    .filter((pair) => !new URLSearchParams(pair).has(field.name));
  url.search = [...kept, String(new URLSearchParams(field.pairs() as [string, string][]))].filter(Boolean).join("&");
}

function setText(headers: Headers, field: Field): void {
  const { name, source } = field;
  const text = textOf(field, source);
  if (text === undefined) return;
  if (source === "header") {
    setHeader(headers, name, headerBytes(text));
    return;
  }
  const cookies = [`${name}=${encodeURIComponent(text)}`, headers.get("cookie")];
  setHeader(headers, "cookie", cookies.filter(Boolean).join("; "));
}

function bodyOf(
  fields: readonly Field[],
  isList: boolean,
  wanted: RequestOptions["format"],
  accept: Input["accept"],
): Body {
  const file = fields.find(({ data }) => holdsFile(data));
  const taken = ["json", "form", "multipart"].find((name) => accept?.includes(name)) ?? "json";
  const format = wanted ?? (file === undefined ? taken : "multipart");
  if (file !== undefined && format !== "multipart") {
    throw new TypeError(`"${file.name}" holds a file, which only multipart can carry. Leave format out.`);
  }
  if (format === "json") return jsonBody(isList ? fields.map(({ data }) => data) : dataOf(fields));
  const pairs = fields.flatMap((field) => field.pairs());
  return format === "form" ? formBody(pairs as [string, string][]) : multipartBody(pairs);
}

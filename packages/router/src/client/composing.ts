import type { Dto } from "@silverback/schema";
import { describe, type FieldInfo, isRecord, writeField } from "@silverback/schema/internal";
import { bindsQuery, placeOf, variableOf } from "../core/binding/placement.ts";
import { type Body, formBody, jsonBody, multipartBody, rawBody } from "./bodies.ts";
import { type Outgoing, setHeader } from "./messages.ts";
import type { RequestOptions, Returns } from "./options.ts";
import type { Destination } from "./target.ts";
import { textOf } from "./text-fields.ts";

type Options = RequestOptions<Returns | undefined>;

/** A field, and its value or `undefined`. */
type Given = readonly [member: FieldInfo, value: unknown];

/** Makes a request without a DTO. */
export function composePlain(method: string, destination: Destination, headers: Headers, options: Options): Outgoing {
  if (options.format !== undefined) throw new TypeError("format says how to send a DTO, and this request has none.");
  const body = options.body === undefined ? undefined : rawBody(options.body);
  return finish(method, destination.url(options.params ?? {}), headers, body);
}

/** Makes a request with each field where `bind` will read it. Types are checked; rules are left to the server. */
export function compose(
  method: string,
  destination: Destination,
  headers: Headers,
  [dto, value]: readonly [Dto, unknown],
  options: Options,
): Outgoing {
  const declared = describe(dto, "A request");
  if (!isRecord(value)) throw new TypeError("A request with a DTO needs its value next, as in post(url, Dto, { … }).");
  const fields = declared.map((member): Given => {
    const isInherited = member.key in Object.prototype && !Object.hasOwn(value, member.key);
    return [member, isInherited ? undefined : value[member.key]];
  });
  const params = paramsOf(fields, destination, options);
  const variables = setOf(destination.filled(params));
  const wantsBody = fields.some(([member, one]) => one !== undefined && member.source === "body");
  const main = bindsQuery(method) && !wantsBody && !fields.some(holdsFile) ? "query" : "body";

  const url = destination.url(params);
  const inBody: Given[] = [];
  for (const [member, one] of fields) {
    const source = placeOf(member, variables, main);
    if (source === "body" && main === "body") inBody.push([member, one]);
    else if (one === undefined) continue;
    else if (source === "query") setQuery(url, member.name, writeField(member, one, "form") as [string, string][]);
    else if (source !== "path") setText(headers, source, member.name, textOf(member, one, source));
    else if (variableOf(member, variables) === undefined) {
      throw new TypeError(
        `"${member.name}" goes in the path, which has no place for it. Write {${member.name}} there.`,
      );
    }
  }
  if (options.body === undefined) {
    return finish(method, url, headers, inBody.length > 0 ? bodyOf(inBody, options.format) : undefined);
  }
  if (inBody.length === 0) return finish(method, url, headers, rawBody(options.body));
  throw new TypeError(`"${inBody[0]?.[0].name}" goes in the body, so the request cannot have the option body too.`);
}

function setOf(names: readonly string[]): object {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

function paramsOf(fields: readonly Given[], { open, fixed }: Destination, options: Options) {
  const params = { ...fixed, ...options.params };
  const variables = setOf([...open, ...Object.keys(fixed)]);
  for (const [member, value] of fields) {
    const name = variableOf(member, variables);
    if (value === undefined || name === undefined || placeOf(member, variables, "body") !== "path") continue;
    const text = textOf(member, value, "path");
    if (params[name] !== undefined && String(params[name]) !== text) {
      throw new TypeError(`"${member.name}" has one value in the DTO and another in the URL or params. Give just one.`);
    }
    params[name] = text;
  }
  return params;
}

/** `bind` takes a key's first value, so a field replaces what the URL says of it. */
function setQuery(url: URL, name: string, pairs: [string, string][]): void {
  const kept = url.search
    .slice(1)
    .split("&")
    .filter((pair) => !new URLSearchParams(pair).has(name));
  url.search = [...kept, String(new URLSearchParams(pairs))].filter(Boolean).join("&");
}

function setText(headers: Headers, source: string, name: string, text: string | undefined): void {
  if (text === undefined) return;
  // `Headers` holds one character for each byte, and `bind` reads those bytes as UTF-8.
  if (source === "header") setHeader(headers, name, Buffer.from(text).toString("latin1"));
  else
    setHeader(
      headers,
      "cookie",
      [`${name}=${encodeURIComponent(text)}`, headers.get("cookie")].filter(Boolean).join("; "),
    );
}

function holdsFile([member, value]: Given): boolean {
  const search = (data: unknown): boolean =>
    data instanceof Blob || (typeof data === "object" && data !== null && Object.values(data).some(search));
  return search(writeField(member, value, "json"));
}

function bodyOf(fields: readonly Given[], wanted: Options["format"]): Body {
  const file = fields.find(holdsFile);
  const format = wanted ?? (file === undefined ? "json" : "multipart");
  if (file !== undefined && format !== "multipart") {
    throw new TypeError(`"${file[0].name}" holds a file, which only multipart can carry. Leave format out.`);
  }
  if (format === "json") {
    return jsonBody(
      Object.fromEntries(fields.map(([member, value]) => [member.name, writeField(member, value, "json")])),
    );
  }
  const pairs = fields.flatMap(([member, value]) => writeField(member, value, "form"));
  return format === "form" ? formBody(pairs as [string, string][]) : multipartBody(pairs);
}

function finish(method: string, url: URL, headers: Headers, body: Body | undefined): Outgoing {
  if (body === undefined) return { method, url, headers, body };
  if (method === "GET" || method === "HEAD") {
    throw new TypeError(
      `A ${method} has no body. Use POST, or leave out the body, files and fields that are from("body").`,
    );
  }
  if (!headers.has("content-type")) headers.set("content-type", body.mediaType);
  headers.set("content-length", String(body.content.size));
  return { method, url, headers, body: body.content };
}

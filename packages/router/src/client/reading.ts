import { promisify } from "node:util";
import { brotliDecompress, gunzip, inflate } from "node:zlib";
import { type Dto, type Infer, parse } from "@silverback/schema";
import { InexactNumber, isRecord } from "@silverback/schema/internal";
import { parseJson } from "../core/binding/json.ts";
import { defaultLimits } from "../core/body/limits.ts";
import type { CursorMeta, PageMeta } from "../core/replying/paging.ts";
import { isPayload, type Payload } from "../core/routing/payload.ts";
import { metaDto } from "../openapi/meta.ts";
import { ProblemError, ResponseError } from "./errors.ts";
import { labelOf, type Outgoing, type Received } from "./messages.ts";
import type { Returns } from "./options.ts";
import { type ClientResponse, mediaTypeOf, responseOf, textOf } from "./response.ts";

type PayloadValue<P> = P extends Dto ? Infer<P> : P extends readonly [infer Item extends Dto] ? Infer<Item>[] : unknown;
type MetaValue<Meta> = Meta extends "page" ? PageMeta : Meta extends "cursor" ? CursorMeta : PayloadValue<Meta>;

/** The body that a `returns` option gives. */
export type Returned<Expected> = Expected extends { readonly data: infer Data }
  ? Expected extends { readonly meta: infer Meta }
    ? { data: PayloadValue<Data>; meta: MetaValue<Meta> }
    : { data: PayloadValue<Data> }
  : PayloadValue<Expected>;

const LIMITS = { ...defaultLimits, depth: 500 };
const JSON_TYPE = /^application\/(?:.+\+)?json$/;
const TEXT_TYPE = /^text\/|[/+](?:xml|yaml)$/;
const DECOMPRESSORS = new Map([
  ["gzip", promisify(gunzip)],
  ["deflate", promisify(inflate)],
  ["br", promisify(brotliDecompress)],
]);

/** Turns the last response of an exchange into a result, or throws. */
export async function readResponse(
  sent: Outgoing,
  raw: Received,
  returns: Returns | undefined,
  throwOnFailure: boolean,
): Promise<ClientResponse> {
  const start = `${labelOf(sent)} answered ${raw.status}`;
  const failed = raw.status >= 400;
  let received = raw;
  let body: unknown;
  try {
    received = await decompressed(raw);
    body = contentOf(received);
    // With `returns`, the body's type is a promise to the caller, so it holds whatever the status.
    if (returns === undefined || (failed && throwOnFailure)) checkExact(body);
    else if (JSON_TYPE.test(mediaTypeOf(received)) && body !== undefined) body = parseAs(returns, body);
    else
      throw new Error(
        `JSON was expected, but it is ${body === undefined ? "empty" : mediaTypeOf(received) || "untyped"}.`,
      );
  } catch (cause) {
    const response = responseOf(sent.url, received, body ?? received.bytes);
    const misapplied = failed && !throwOnFailure && returns !== undefined;
    const reason = misapplied ? "To look at a failure, leave out the option returns." : (cause as Error).message;
    throw new ResponseError(`${start}, with a body that cannot be read. ${reason}`, response, {
      cause,
    });
  }
  if (!failed || !throwOnFailure) return responseOf(sent.url, received, body);
  const mediaType = mediaTypeOf(received);
  if (mediaType === "application/problem+json" && isRecord(body)) {
    throw new ProblemError(start, responseOf(sent.url, received, body));
  }
  const content = body === undefined ? "no body" : `${mediaType || "a body"} that is no problem document`;
  throw new ResponseError(`${start}, with ${content}.`, responseOf(sent.url, received, body));
}

async function decompressed(received: Received): Promise<Received> {
  const coding = received.headers.get("content-encoding")?.toLowerCase() ?? "identity";
  if (coding === "identity" || received.bytes.length === 0) return received;
  const decompress = DECOMPRESSORS.get(coding);
  if (decompress === undefined) throw new Error(`Its Content-Encoding is ${coding}, not gzip, deflate or br.`);
  return { ...received, bytes: new Uint8Array(await decompress(received.bytes)) };
}

function contentOf(received: Received): unknown {
  if (received.bytes.length === 0) return undefined;
  const mediaType = mediaTypeOf(received);
  if (JSON_TYPE.test(mediaType)) return parseJson(textOf(received), LIMITS);
  return TEXT_TYPE.test(mediaType) ? textOf(received) : received.bytes;
}

function checkExact(data: unknown): void {
  if (data instanceof InexactNumber) throw new Error("It has a number that JavaScript would round; read its text().");
  if (Array.isArray(data) || isRecord(data)) for (const inner of Object.values(data)) checkExact(inner);
}

function parseAs(returns: Returns, body: unknown): unknown {
  if (isPayload(returns)) return parsePayload(returns, body, "body");
  if (!isRecord(body) || !("data" in body))
    throw new Error('It has no "data". For plain JSON, give returns the DTO itself.');
  const data = parsePayload(returns.data, body.data, "data");
  return returns.meta === undefined ? { data } : { data, meta: parsePayload(metaDto(returns.meta), body.meta, "meta") };
}

function parsePayload(payload: Payload, data: unknown, path: string): unknown {
  if (Array.isArray(payload)) {
    if (!Array.isArray(data)) throw new Error(`Its ${path} is not a list.`);
    return data.map((item, index) => parsePayload(payload[0], item, `${path}.${index}`));
  }
  try {
    return parse(payload as Dto, data, { limits: { depth: LIMITS.depth } });
  } catch (cause) {
    const hint =
      path === "body" && isRecord(data) && "data" in data ? " For an envelope, write returns: { data: Dto }." : "";
    throw new Error(`In its ${path}: ${(cause as Error).message}.${hint}`, { cause });
  }
}

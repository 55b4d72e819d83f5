import { parse } from "@silverback/schema";
import { isDto, isRecord } from "@silverback/schema/internal";
import { describedResponse, type ResponseDescription } from "../core/endpoints/documentation.ts";
import { conform } from "../core/endpoints/foreign.ts";
import type { Payload, Schema } from "../core/endpoints/payload.ts";
import { JSON_TYPE, kindOf, metaSchema, REPLY_LIMITS } from "../core/endpoints/responses.ts";
import { LEAN } from "../endpoint/build.ts";
import { issuesOf, ProblemError, problemOf, ResponseError } from "./errors.ts";
import { exactJson, withNumbers } from "./json.ts";
import type { Received } from "./messages.ts";
import type { Returns } from "./options.ts";
import { unreadable } from "./receiving.ts";
import { type ClientResponse, mediaTypeOf, responseOf, textOf } from "./response.ts";

const TEXT_TYPE = /^text\/|[/+](?:xml|yaml)$/;

/** Turns a response into the result of `get`, `post` and the rest, or throws. `start` begins an error's message. */
export function readResponse(
  start: string,
  received: Received,
  returns: Returns | undefined,
  throwOnFailure: boolean,
): ClientResponse {
  const failed = received.status >= 400;
  if (failed && throwOnFailure) throw failure(start, received);
  // With `returns`, the body's type is a promise to the caller, so it holds whatever the status.
  return reading(start, received, (body) => {
    if (returns === undefined) return withNumbers(body);
    try {
      return parseJsonAs(describedResponse(returns), received, body, true);
    } catch (cause) {
      throw !LEAN && failed ? new Error("To look at a failure, leave out the option returns.", { cause }) : cause;
    }
  });
}

/** Turns a response into the result of `call`, or throws. `declared` is what the endpoint says of its status. */
export function readDeclared(
  start: string,
  received: Received,
  declared: Payload | ResponseDescription | undefined,
  isHead: boolean,
): ClientResponse {
  if (declared === undefined) throw failure(start, received);
  const response = describedResponse(declared);
  const { mediaType = "", extensions } = response;
  const kind = isHead ? "empty" : kindOf(received.status, response);
  if (kind === "empty") return responseOf(received, undefined);
  try {
    // A guard or a failed bind answers with a problem, whatever the endpoint says of that status.
    if (kind === "raw" && isProblem(received)) throw new Error();
    if (kind === "raw") return reading(start, received, withNumbers, mediaType);
    return reading(start, received, (body) =>
      kind === "json" ? parseJsonAs(response, received, body, false) : parseProblem(extensions, received, body),
    );
  } catch (error) {
    throw isProblem(received) ? failure(start, received) : error;
  }
}

/** The error for a response that the caller did not ask to be given. */
export function failure(start: string, received: Received): ResponseError {
  const response = reading(start, received, withNumbers);
  const { body } = response;
  if (isProblem(received) && isRecord(body)) return new ProblemError(start, { ...response, body });
  if (received.status < 400) return new ResponseError(`${start}, which its endpoint does not declare.`, response);
  const content = body === undefined ? "no body" : `${mediaTypeOf(received) || "a body"} that is no problem document`;
  return new ResponseError(`${start}, with ${content}.`, response);
}

function isProblem(received: Received): boolean {
  return received.status >= 400 && mediaTypeOf(received) === "application/problem+json";
}

/** Decodes a body by its media type, or by the `declared` one, and gives that to `convert`. */
function reading(
  start: string,
  received: Received,
  convert: (body: unknown) => unknown,
  declared?: string,
): ClientResponse {
  let body: unknown;
  try {
    const mediaType = declared ?? mediaTypeOf(received);
    if (received.bytes.length === 0 && declared === undefined) body = undefined;
    else if (JSON_TYPE.test(mediaType)) body = exactJson(textOf(received));
    else body = TEXT_TYPE.test(mediaType) ? textOf(received) : received.bytes;
    return responseOf(received, convert(body));
  } catch (cause) {
    throw unreadable(start, received, body ?? received.bytes, cause);
  }
}

function expectJson(received: Received, body: unknown): void {
  if (body !== undefined && JSON_TYPE.test(mediaTypeOf(received))) return;
  throw new Error(`JSON was expected, but it is ${body === undefined ? "empty" : mediaTypeOf(received) || "untyped"}.`);
}

function parseJsonAs(response: ResponseDescription, received: Received, body: unknown, validate: boolean): unknown {
  expectJson(received, body);
  if (response.data === undefined) return parsePayload(response.body as Payload, body, "body", validate);
  if (!isRecord(body) || !("data" in body)) {
    throw new Error(LEAN ? 'It has no "data".' : 'It has no "data". For plain JSON, give returns the DTO itself.');
  }
  const data = parsePayload(response.data, body.data, "data", validate);
  if (response.meta === undefined) return { data };
  return { data, meta: parsePayload(metaSchema(response.meta), body.meta, "meta", validate) };
}

function parseProblem(extensions: Schema | undefined, received: Received, body: unknown): unknown {
  expectJson(received, body);
  if (!isProblem(received) || !isRecord(body)) throw new Error("It is no problem document.");
  const problem = problemOf(body, received.status);
  const errors = "errors" in problem ? { errors: issuesOf(problem) } : {};
  if (extensions === undefined) return withNumbers({ ...problem, ...errors });
  const isStandard = ([key]: [string, unknown]) => /^(?:type|title|status|detail|instance)$/.test(key);
  const members = Object.entries(problem);
  const more = Object.fromEntries(members.filter((member) => !isStandard(member)));
  const parsed = parsePayload(extensions, more, "extensions", false) as object;
  return { ...Object.fromEntries(members.filter(isStandard)), ...errors, ...parsed };
}

function parsePayload(payload: Payload, data: unknown, path: string, validate: boolean): unknown {
  if (Array.isArray(payload)) {
    if (!Array.isArray(data)) throw new Error(`Its ${path} is not a list.`);
    return data.map((item, index) => parsePayload(payload[0], item, `${path}.${index}`, validate));
  }
  const schema = payload as Schema;
  try {
    return isDto(schema) ? parse(schema, data, { validate, limits: REPLY_LIMITS }) : conform(schema, withNumbers(data));
  } catch (cause) {
    const hint =
      !LEAN && path === "body" && isRecord(data) && "data" in data
        ? " For an envelope, write returns: { data: Dto }."
        : "";
    throw new Error(`In its ${path}: ${(cause as Error).message}.${hint}`, { cause });
  }
}

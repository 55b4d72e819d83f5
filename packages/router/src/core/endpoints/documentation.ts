import { isDto, isRecord, type StandardSchema } from "@silverback/schema/internal";
import { checkOptionNames, checkWholeNumber } from "../../arguments/options.ts";
import type { Bindable, BindOptions } from "../binding/types.ts";
import {
  checkEnvelope,
  checkPayload,
  type Envelope,
  isPayload,
  isSchema,
  type Payload,
  type Schema,
} from "./payload.ts";

/** Ways to be let in, of which one is enough. Each gives security schemes by name, with the scopes that they need. */
export type Security = readonly Readonly<Record<string, readonly string[]>>[];

/** What `route.describe` takes. The routes of a subrouter inherit all but the first three. */
export interface RouteDescription {
  readonly summary?: string;
  /** CommonMark. */
  readonly description?: string;
  /** The route's name by default. */
  readonly operationId?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  /** In place of the document's, as in `[{ token: [] }]`. `[]` says that the route is open to all. */
  readonly security?: Security;
  /** Leaves the route out of the document. It still answers. */
  readonly hidden?: boolean;
}

/** What `route.returns` takes besides a DTO. With no body of any kind, a status from 400 up is a problem. */
export interface ResponseDescription extends Partial<Envelope> {
  /** What `reply.json` sends. For `reply.ok` and `reply.created`, give `data` instead. */
  readonly body?: Payload;
  /** For a body that is not `application/json`, such as `text/csv`. */
  readonly mediaType?: string;
  /** The further members of a problem, from 400 up. */
  readonly extensions?: Schema;
  readonly description?: string;
  /** What each header means, by its name. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** One call of `route.accepts`. */
export interface Accepted {
  readonly schema: Bindable;
  readonly accept: BindOptions["accept"];
}

/** What has been said about a route for its readers. No request depends on it. */
export class Documentation {
  readonly accepted: Accepted[] = [];
  readonly responses = new Map<number, ResponseDescription>();
  description: RouteDescription = {};
}

/** Checks the arguments of `accepts`. `owner` names the call. */
export function readAccepted(owner: string, schema: Bindable, options: Pick<BindOptions, "accept">): Accepted {
  if (isDto(schema) || !("~standard" in Object(schema))) checkPayload(owner, schema);
  else {
    const props = (schema as StandardSchema)["~standard"] as { vendor: string; jsonSchema?: { input?: unknown } };
    if (typeof props.jsonSchema?.input !== "function") {
      throw new TypeError(
        `${owner} got a ${props.vendor} schema that offers no JSON Schema. Convert it to a Standard JSON Schema, ` +
          "as Valibot's toStandardJsonSchema() does.",
      );
    }
  }
  checkOptionNames(owner, options, ["accept"]);
  const { accept } = options;
  if (accept !== undefined && !(Array.isArray(accept) && accept.length > 0)) {
    throw new TypeError(`${owner} needs a list of formats as accept, such as ["json"].`);
  }
  return { schema, accept };
}

/** A response in its long form: a bare payload is its `body`. */
export function describedResponse(given: Payload | ResponseDescription): ResponseDescription {
  return isPayload(given) ? { body: given } : given;
}

/** Checks the arguments of `returns`. */
export function readResponse(owner: string, status: number, given: Payload | ResponseDescription): ResponseDescription {
  checkWholeNumber(`The status in ${owner}`, status, 200, 599);
  const response = describedResponse(given);
  checkOptionNames(owner, response, ["body", "data", "meta", "mediaType", "extensions", "description", "headers"]);
  const { body, data, meta, mediaType, description, headers = {} } = response;
  if ("body" in response) checkPayload(owner, body);
  if ("data" in response || meta !== undefined) checkEnvelope(owner, response);
  if (body && data) throw new TypeError(`${owner} has both body and data. Keep data for reply.ok, or else body.`);
  if ((body || data || mediaType) && [204, 205, 304].includes(status)) {
    throw new TypeError(`${owner} describes a body, but a ${status} has none. Write returns(${status}).`);
  }
  if ("extensions" in response && (status < 400 || body || data || mediaType || !isSchema(response.extensions))) {
    throw new TypeError(`${owner} takes extensions only for a problem, as a DTO: a status from 400 up, with no body.`);
  }
  if (mediaType !== undefined && !/^[\w.+*-]+\/[\w.+*-]+$/.test(mediaType)) {
    throw new TypeError(`${owner} needs a mediaType such as "text/csv", with no parameters.`);
  }
  if (!isText(description ?? "") || !isRecord(headers) || !Object.values(headers).every(isText)) {
    throw new TypeError(`${owner} needs text as its description, and for each header, as in { Location: "Its URL." }.`);
  }
  return { ...response };
}

const isText = (value: unknown): boolean => typeof value === "string";
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isBoolean = (value: unknown): boolean => typeof value === "boolean";

/** Whether `value` has the form of `Security`. */
export function isSecurity(value: unknown): value is Security {
  return Array.isArray(value) && value.every((way) => isRecord(way) && Object.values(way).every(isTextList));
}

const FORMS: Record<keyof RouteDescription, readonly [fits: (value: unknown) => boolean, form: string]> = {
  summary: [isText, "text"],
  description: [isText, "text"],
  operationId: [isText, "text"],
  tags: [isTextList, 'a list such as ["Tasks"]'],
  deprecated: [isBoolean, "true or false"],
  security: [isSecurity, "a list such as [{ token: [] }]"],
  hidden: [isBoolean, "true or false"],
};

/** The options of `describe`. */
export const descriptionNames = (): string[] => Object.keys(FORMS);

/** Checks the argument of `describe`, and gives it without what is `undefined`. */
export function readDescription(owner: string, description: RouteDescription): RouteDescription {
  checkOptionNames(owner, description, descriptionNames());
  const entries = Object.entries(description).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    const [fits, form] = FORMS[name as keyof RouteDescription];
    if (!fits(value)) throw new TypeError(`${owner} needs ${form} as ${name}.`);
  }
  return Object.fromEntries(entries);
}

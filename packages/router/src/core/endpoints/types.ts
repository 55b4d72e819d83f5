import type { Dto, InferInput } from "@silverback/schema";
import type { Bindable, BindOptions, Bound } from "../binding/types.ts";
import type { Context } from "../context/context.ts";
import type { Merge, Params } from "../matching/templates/template-types.ts";
import type { CursorMeta, PageMeta } from "../replying/paging.ts";
import type { ProblemOptions } from "../replying/problem.ts";
import type { StreamSource } from "../replying/producer.ts";
import type { Reply } from "../replying/reply.ts";
import type { ResponseDescription, RouteDescription } from "./documentation.ts";
import type { Payload } from "./payload.ts";

/** What an endpoint may answer, by status. Each value is what `route.returns` takes. */
export type Responses = { readonly [status: number]: Payload | ResponseDescription };

/** What `endpoint()` gives: a plain value that the server implements and a client calls. */
export interface Endpoint<
  out Method extends string = string,
  out Template extends string = string,
  out Input extends Bindable | undefined = Bindable | undefined,
  out Returns extends Responses = Responses,
> {
  readonly method: Method;
  readonly template: Template;
  readonly accepts: Input;
  readonly returns: Returns;
  readonly bind: BindOptions | undefined;
  /** The rest of the declaration, for `route.describe`. */
  readonly describe: RouteDescription;
}

declare const declared: unique symbol;

/** A `Reply` that `ctx.respond` made, and so one that its endpoint declares. */
export interface EndpointReply extends Reply {
  readonly [declared]: "made by ctx.respond()";
}

/** The request of an endpoint's handler. */
export interface EndpointContext<Returns extends Responses, Variables extends object> extends Context<Variables> {
  /** Answers with a declared status. Only declared fields are sent, and a body that does not fit throws. */
  respond<Status extends keyof Returns>(status: Status, body: NoInfer<SentToAll<Status, Returns>>): EndpointReply;
  /** Answers with a declared status that has no body, or with a plain problem. */
  respond(status: Bodiless<Returns>): EndpointReply;
}

/** Answers the requests of an endpoint. `Variables` are those that the router's prefixes add to `ctx.params`. */
export type EndpointHandler<Declared extends Endpoint, Variables extends object = Record<never, never>> = (
  input: InputOf<Declared["accepts"]>,
  ctx: EndpointContext<Declared["returns"], Merge<Variables, Params<Declared["template"]>>>,
) => EndpointReply | Promise<EndpointReply>;

/** What a handler gets as its input. */
export type InputOf<Input> = Input extends Bindable ? Bound<Input> : undefined;

/** What a client gives for an input. */
export type ArgumentOf<Input> = Input extends Dto
  ? InferInput<Input>
  : Input extends readonly [infer Item]
    ? readonly ArgumentOf<Item>[]
    : StandardInput<Input>;

type StandardInput<Schema> = Schema extends { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly input: infer Value }
    ? Value
    : unknown
  : never;

/** The value that a schema, or a list of one, is read as. */
export type ValueOf<Of> = Of extends readonly [infer Item]
  ? ValueOf<Item>[]
  : Of extends Bindable
    ? Bound<Of>
    : unknown;

/** The value that a schema, or a list of one, is written from. */
type Written<Of> = Of extends Dto
  ? InferInput<Of>
  : Of extends readonly [infer Item]
    ? readonly Written<Item>[]
    : ValueOf<Of>;

/** The value of an envelope's `meta`, where `Own` is that of a schema of the user's. */
export type MetaOf<Meta, Own> = Meta extends "page" ? PageMeta : Meta extends "cursor" ? CursorMeta : Own;

export type JsonMediaType = "application/json" | `application/${string}+json`;

/** What kind of body a response has: the twin of `kindOf`. */
export type KindOf<Status, Response> = Response extends Payload
  ? "payload"
  : Response extends { readonly body: unknown } | { readonly data: unknown }
    ? Response extends { readonly mediaType: infer Type }
      ? Type extends JsonMediaType
        ? "json"
        : "raw"
      : "json"
    : Response extends { readonly mediaType: string }
      ? "raw"
      : `${Status & number}` extends `${4 | 5}${string}`
        ? "problem"
        : "empty";

/** A body that is not JSON. A `Reply`, such as a download or an event stream, brings its headers along. */
export type RawBody = string | Uint8Array | Blob | StreamSource | Reply;

type PlainProblem = Omit<ProblemOptions, "extensions">;

/** The statuses that need no body. */
type Bodiless<Returns, Status = keyof Returns> = Status extends keyof Returns
  ? undefined extends Sent<Status, Returns[Status]>
    ? Status
    : never
  : never;

/** A body that fits each of the statuses that `Status` may be. */
type SentToAll<Status, Returns> = (
  Status extends keyof Returns
    ? (body: Sent<Status, Returns[Status]>) => void
    : never
) extends (body: infer All) => void
  ? All
  : never;

/** What `respond` takes for a response. */
type Sent<Status, Response> = {
  payload: Written<Response>;
  json: Response extends { readonly body: infer Body } ? Written<Body> : WrittenEnvelope<Response>;
  raw: RawBody;
  problem: Response extends { readonly extensions: infer More }
    ? PlainProblem & { extensions: Written<More> }
    : PlainProblem | undefined;
  empty: undefined;
}[KindOf<Status, Response>];

type WrittenEnvelope<Response> = Response extends { readonly data: infer Data }
  ? Response extends { readonly meta: infer Meta }
    ? { data: Written<Data>; meta: MetaOf<Meta, Written<Meta>> }
    : { data: Written<Data> }
  : never;

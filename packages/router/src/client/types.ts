import type { Issue } from "@silverback/validate";
import type { Payload } from "../core/endpoints/payload.ts";
import type { ArgumentOf, Endpoint, JsonMediaType, KindOf, MetaOf, ValueOf } from "../core/endpoints/types.ts";
import type { Params } from "../core/matching/templates/template-types.ts";
import type { ClientResponse } from "./response.ts";

/** The body that a `returns` option gives. */
export type Returned<Expected> = Expected extends Payload | undefined
  ? ValueOf<Expected>
  : Expected extends { readonly data: infer Data }
    ? Expected extends { readonly meta: infer Meta }
      ? { data: ValueOf<Data>; meta: MetaOf<Meta, ValueOf<Meta>> }
      : { data: ValueOf<Data> }
    : unknown;

/** A problem that an endpoint declares. Its extensions stand beside these members. */
export interface DeclaredProblem {
  readonly type: string;
  readonly status: number;
  readonly title?: string;
  readonly detail?: string;
  readonly instance?: string;
  /** What is wrong with each field, by wire name. */
  readonly errors?: readonly Issue[];
}

/** One of the responses that an endpoint declares. */
export interface DeclaredResponse<Status, Body> extends ClientResponse<Body> {
  readonly status: Status & number;
}

type Raw<Type> = string extends Type
  ? unknown
  : Type extends JsonMediaType
    ? unknown
    : Type extends `text/${string}` | `${string}${"/" | "+"}${"xml" | "yaml"}`
      ? string
      : Uint8Array;

type BodyOf<Status, Response> = {
  payload: ValueOf<Response>;
  json: Response extends { readonly body: infer Body } ? ValueOf<Body> : Returned<Response>;
  raw: Response extends { readonly mediaType: infer Type } ? Raw<Type> : never;
  problem: Response extends { readonly extensions: infer More } ? DeclaredProblem & ValueOf<More> : DeclaredProblem;
  empty: undefined;
}[KindOf<Status, Response>];

/** What `client.call` gives for an endpoint: one of its declared responses, told apart by `status`. */
export type CallResult<Called extends Endpoint> = {
  [Status in keyof Called["returns"]]: DeclaredResponse<
    Status,
    Called["method"] extends "HEAD" ? undefined : BodyOf<Status, Called["returns"][Status]>
  >;
}[keyof Called["returns"]];

/** The input of a call. */
export type Argument<Called extends Endpoint> = Called["accepts"] extends undefined
  ? undefined
  : ArgumentOf<Called["accepts"]>;

/** An endpoint that can be called without its input, since nothing in `Value` is required. */
export type Alone<Called, Value> = [Value] extends [undefined]
  ? Called
  : Record<never, never> extends Value
    ? Called
    : "its input is missing: give it as the second argument";

/** The part of an input that a URL needs. Types do not know a field's `from`, so beside a body only variables are required. */
export type UrlInput<Called extends Endpoint, Value = ArgumentOf<Called["accepts"]>> = Value extends readonly unknown[]
  ? Params<Called["template"]>
  : Called["method"] extends "GET" | "HEAD" | "DELETE"
    ? Value
    : Partial<Value> & Pick<Value, keyof Params<Called["template"]> & keyof Value>;

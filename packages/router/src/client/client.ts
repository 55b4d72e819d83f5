import type { Dto, InferInput } from "@silverback/schema";
import { refusePromise } from "../arguments/unawaited.ts";
import type { Payload, Schema } from "../core/endpoints/payload.ts";
import { promiseIn } from "../core/endpoints/promises.ts";
import type { ArgumentOf, Endpoint } from "../core/endpoints/types.ts";
import type { UrlParams } from "../core/matching/urls/url.ts";
import type { Router } from "../core/routing/router.ts";
import { LEAN } from "../endpoint/build.ts";
import { compose, type Input, placed } from "./composing.ts";
import { CookieJar } from "./cookie-jar.ts";
import { type Download, streamOf } from "./download.ts";
import { exchange, type Session } from "./exchange.ts";
import { fieldsOf } from "./fields.ts";
import { type Outgoing, setHeader } from "./messages.ts";
import {
  type CallOptions,
  type ClientOptions,
  checkClientOptions,
  checkRequestOptions,
  type DownloadOptions,
  isRouter,
  type RequestOptions,
  type Returns,
} from "./options.ts";
import { failure, readDeclared, readResponse } from "./reading.ts";
import { decompressed } from "./receiving.ts";
import type { ClientResponse } from "./response.ts";
import { runtime } from "./runtime.ts";
import { type Destination, destinationOf, readBase, type Target, templated } from "./target.ts";
import type { Template } from "./templates.ts";
import { routerTransport } from "./transports.ts";
import type { Alone, Argument, CallResult, Returned, UrlInput } from "./types.ts";

/** Makes a request, with or without a DTO and its value. `Start` is what comes before them. */
interface Call<Start extends unknown[] = [target: Target]> {
  <const Expected extends Returns | undefined = undefined>(
    ...given: [...Start, options?: RequestOptions<Expected>]
  ): Promise<ClientResponse<Returned<Expected>>>;
  <Input extends Dto, const Expected extends Returns | undefined = undefined>(
    ...given: [...Start, dto: Input, value: NoInfer<InferInput<Input>>, options?: RequestOptions<Expected>]
  ): Promise<ClientResponse<Returned<Expected>>>;
  <const Input extends Payload, const Expected extends Returns | undefined = undefined>(
    ...given: [...Start, dto: Input, value: NoInfer<ArgumentOf<Input>>, options?: RequestOptions<Expected>]
  ): Promise<ClientResponse<Returned<Expected>>>;
}

/**
 * Calls a service at a base URL, or a router with no socket at all.
 *
 * @example
 * const client = new Client("https://example.com/api");
 * const result = await client.call(updateTask, { id: 7, title: "Write" });
 * const { body } = await client.put("/tasks/{id}", UpdateTask, { id: 7, title: "Write" }, { returns: { data: Task } });
 */
export class Client {
  readonly #base: URL;
  readonly #routes: Router | undefined;
  readonly #session: Session;
  readonly #headers: Headers;

  /** Sends a GET. A DTO's fields go in the query. */
  readonly get: Call = this.#verb("GET");
  /** Sends a HEAD. A DTO's fields go in the query. */
  readonly head: Call = this.#verb("HEAD");
  /** Sends a POST. */
  readonly post: Call = this.#verb("POST");
  /** Sends a PUT. */
  readonly put: Call = this.#verb("PUT");
  /** Sends a PATCH. */
  readonly patch: Call = this.#verb("PATCH");
  /** Sends a DELETE. A DTO's fields go in the query. */
  readonly delete: Call = this.#verb("DELETE");
  /** Sends a request with any method. */
  readonly request = (async (method: string, target: Target, ...rest: unknown[]) =>
    this.#request(readMethod(method), target, rest)) as Call<[method: string, target: Target]>;

  constructor(service: string | URL | Router, options: ClientOptions = {}) {
    if (!LEAN) checkClientOptions(options);
    const isLocal = !LEAN && isRouter(service);
    if (isLocal && options.dispatcher) throw new TypeError("A Client on a Router opens no socket. Remove dispatcher.");
    const base = isLocal ? `http://localhost${service.basePath}` : (service as string | URL);
    this.#base = explained(service, () => readBase(base));
    this.#routes = options.routes ?? (isLocal ? service : undefined);
    this.#headers = explained(options.headers, () => withHeaders(new Headers(), options.headers));
    this.#session = {
      transport: isLocal ? routerTransport(service) : runtime.transport(options),
      jar: !LEAN && options.cookies ? new CookieJar() : undefined,
      defaults: { ...options },
    };
  }

  /** Calls an endpoint. A status that it declares is returned, typed; any other is thrown. */
  call<Called extends Endpoint>(endpoint: Alone<Called, Argument<Called>>): Promise<CallResult<Called>>;
  call<Called extends Endpoint>(
    endpoint: Called,
    input: NoInfer<Argument<Called>>,
    options?: CallOptions,
  ): Promise<CallResult<Called>>;
  async call(endpoint: Endpoint, value?: unknown, options: CallOptions = {}): Promise<ClientResponse> {
    const first = this.#composeCall(endpoint, value, options, ["returns", "throwOnFailure"]);
    const { method, returns } = endpoint;
    return exchange(this.#session, first, options, returns, async ({ start, status, whole }) =>
      readDeclared(start, await whole(), returns[status], method === "HEAD"),
    );
  }

  /** The URL that `call` would ask for, with its query: for a link, an image, a form or an `EventSource`. */
  url<Called extends Endpoint>(endpoint: Alone<Called, UrlInput<Called>>): string;
  url<Called extends Endpoint>(endpoint: Called, input: NoInfer<UrlInput<Called>>): string;
  url(endpoint: Endpoint, value: unknown = {}): string {
    const destination = this.#destinationOf(endpoint);
    const { method, accepts } = endpoint;
    const hasFields = accepts !== undefined && !Array.isArray(accepts);
    return explained(value, () => {
      const fields = hasFields ? fieldsOf(accepts as Schema, value) : [];
      return placed(method, destination, fields, hasFields ? {} : (value as UrlParams)).url.href;
    });
  }

  /** Calls an endpoint, or sends a GET, and gives the body as a stream. A status from 400 up is thrown as ever. */
  download(target: Target, options?: DownloadOptions): Promise<Download>;
  download<Called extends Endpoint>(endpoint: Alone<Called, Argument<Called>>): Promise<Download>;
  download<Called extends Endpoint>(
    endpoint: Called,
    input: NoInfer<Argument<Called>>,
    options?: DownloadOptions,
  ): Promise<Download>;
  async download(target: Target | Endpoint, ...rest: unknown[]): Promise<Download> {
    const isCall = isEndpoint(target);
    const options = (rest[isCall ? 1 : 0] ?? {}) as DownloadOptions;
    const without = ["returns", "maxSize"];
    const first = isCall
      ? this.#composeCall(target, rest[0], options, without)
      : this.#compose("GET", this.#targeted("GET", target), undefined, options, without);
    const { signal, throwOnFailure = this.#session.defaults.throwOnFailure ?? true } = options;
    return exchange(this.#session, first, options, {}, async (answer, controller) => {
      const { start, status, headers, url, chunks, coding, whole } = answer;
      if (status >= 400 && throwOnFailure) throw failure(start, await whole());
      const plain = LEAN ? chunks : decompressed(chunks, coding);
      const stop = () => controller.abort(signal?.reason);
      signal?.addEventListener("abort", stop);
      const body = streamOf(plain, (early) => {
        signal?.removeEventListener("abort", stop);
        if (early) controller.abort();
      });
      return { status, headers, url, body };
    });
  }

  #verb(method: string): Call {
    return ((target: Target, ...rest: unknown[]) => this.#request(method, target, rest)) as Call;
  }

  async #request(method: string, target: Target, rest: readonly unknown[]): Promise<ClientResponse> {
    const hasDto = rest.length > 1 || typeof rest[0] === "function";
    const options = (rest[hasDto ? 2 : 0] ?? {}) as RequestOptions;
    const input = hasDto ? { schema: rest[0] as Payload, value: rest[1] } : undefined;
    const first = this.#compose(method, this.#targeted(method, target), input, options, []);
    const { returns, throwOnFailure = this.#session.defaults.throwOnFailure ?? true } = options;
    return exchange(this.#session, first, options, {}, async ({ start, whole }) =>
      readResponse(start, await whole(), returns, throwOnFailure),
    );
  }

  #composeCall(endpoint: Endpoint, value: unknown, options: RequestOptions, without: readonly string[]): Outgoing {
    const destination = this.#destinationOf(endpoint);
    const { method, template, accepts, bind } = endpoint;
    if (!LEAN) refusePromise("The client", value);
    if (!LEAN && accepts === undefined && Object.keys(value ?? {}).length > 0) {
      throw new TypeError(
        `${method} ${template} has no input. Options come third: call(endpoint, undefined, options).`,
      );
    }
    const input = accepts && { schema: accepts, value: value ?? {}, accept: bind?.accept };
    return this.#compose(method, destination, input, options, without);
  }

  #compose(
    method: string,
    destination: Destination,
    input: Input | undefined,
    options: RequestOptions,
    without: readonly string[],
  ): Outgoing {
    return explained([input?.value, options.headers, options.params], () => {
      if (!LEAN) checkRequestOptions(options, without);
      return compose(method, destination, withHeaders(this.#headers, options.headers), input, options);
    });
  }

  #targeted(method: string, target: Target): Destination {
    if (!LEAN && isEndpoint(target))
      throw new TypeError("An endpoint has its own method. Write client.call(endpoint, input).");
    return explained(target, () => destinationOf(method, target, this.#base, this.#routes));
  }

  #destinationOf(endpoint: Endpoint): Destination {
    if (!LEAN && !isEndpoint(endpoint))
      throw new TypeError('Expected an endpoint, as endpoint() of "silverback/endpoint" makes.');
    const template = templates.get(endpoint) ?? runtime.template(endpoint.template);
    templates.set(endpoint, template);
    return templated(template, this.#base);
  }
}

const templates = new WeakMap<Endpoint, Template>();

function isEndpoint(given: unknown): given is Endpoint {
  return typeof (given as Endpoint | undefined)?.template === "string";
}

function readMethod(method: string): string {
  if (LEAN || (typeof method === "string" && /^[\w!#$%&'+.^`~-]+$/.test(method))) return method.toUpperCase();
  throw new TypeError(
    `${JSON.stringify(method)} is not valid here. Give a method first, as in request("PURGE", "/a").`,
  );
}

/** Runs `work`. If that fails and `given` holds a promise, the error is about the missing `await`. */
function explained<Result>(given: unknown, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw LEAN ? error : (promiseIn("The client", given) ?? error);
  }
}

function withHeaders(base: Headers, changes: ClientOptions["headers"] = {}): Headers {
  const headers = new Headers(base);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) headers.delete(name);
    else setHeader(headers, name, value);
  }
  return headers;
}

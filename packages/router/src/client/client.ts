import type { Dto, InferInput } from "@silverback/schema";
import { readMethods } from "../core/routing/arguments.ts";
import { Router } from "../core/routing/router.ts";
import { compose, composePlain } from "./composing.ts";
import { CookieJar } from "./cookie-jar.ts";
import { withDeadline } from "./deadline.ts";
import { ResponseError } from "./errors.ts";
import { labelOf, type Outgoing, type Received, setHeader } from "./messages.ts";
import {
  type ClientOptions,
  checkClientOptions,
  checkRequestOptions,
  type RequestOptions,
  type Returns,
} from "./options.ts";
import { type Returned, readResponse } from "./reading.ts";
import { redirected } from "./redirects.ts";
import { type ClientResponse, responseOf } from "./response.ts";
import { destinationOf, readBase, type Target } from "./target.ts";
import { routerTransport, socketTransport, type Transport } from "./transports.ts";

/** Makes a request, with or without a DTO and its value. `Start` is what comes before them. */
interface Call<Start extends unknown[] = [target: Target]> {
  <const Expected extends Returns | undefined = undefined>(
    ...given: [...Start, options?: RequestOptions<Expected>]
  ): Promise<ClientResponse<Returned<Expected>>>;
  <Input extends Dto, const Expected extends Returns | undefined = undefined>(
    ...given: [...Start, dto: Input, value: NoInfer<InferInput<Input>>, options?: RequestOptions<Expected>]
  ): Promise<ClientResponse<Returned<Expected>>>;
}

/**
 * Calls a service at a base URL, or a router with no socket at all.
 *
 * @example
 * const client = new Client("https://example.com/api");
 * const { body } = await client.put("/tasks/{id}", UpdateTask, { id: 7, title: "Write" }, { returns: { data: Task } });
 */
export class Client {
  readonly #base: URL;
  readonly #routes: Router | undefined;
  readonly #transport: Transport;
  readonly #options: ClientOptions;
  readonly #headers: Headers;
  readonly #jar: CookieJar | undefined;

  /** Sends a GET. A DTO's fields go in the query. */
  readonly get: Call = this.#call("GET");
  /** Sends a HEAD. A DTO's fields go in the query. */
  readonly head: Call = this.#call("HEAD");
  /** Sends a POST. */
  readonly post: Call = this.#call("POST");
  /** Sends a PUT. */
  readonly put: Call = this.#call("PUT");
  /** Sends a PATCH. */
  readonly patch: Call = this.#call("PATCH");
  /** Sends a DELETE. A DTO's fields go in the query. */
  readonly delete: Call = this.#call("DELETE");
  /** Sends a request with any method. */
  readonly request = (async (method: string, target: Target, ...rest: unknown[]) =>
    this.#send(readMethods([method])[0] as string, target, rest)) as Call<[method: string, target: Target]>;

  constructor(service: string | URL | Router, options: ClientOptions = {}) {
    checkClientOptions(options);
    const isLocal = service instanceof Router;
    if (isLocal && options.dispatcher) throw new TypeError("A Client on a Router opens no socket. Remove dispatcher.");
    this.#base = readBase(isLocal ? "http://localhost" : service);
    this.#routes = options.routes ?? (isLocal ? service : undefined);
    this.#transport = isLocal ? routerTransport(service) : socketTransport(options.dispatcher);
    this.#options = { ...options };
    this.#headers = withHeaders(new Headers(), options.headers);
    this.#jar = options.cookies ? new CookieJar() : undefined;
  }

  #call(method: string): Call {
    return ((target: Target, ...rest: unknown[]) => this.#send(method, target, rest)) as Call;
  }

  async #send(method: string, target: Target, rest: readonly unknown[]): Promise<ClientResponse> {
    const hasDto = rest.length > 1 || typeof rest[0] === "function";
    const options = (rest[hasDto ? 2 : 0] ?? {}) as RequestOptions<Returns | undefined>;
    checkRequestOptions(options);
    const defaults = this.#options;
    const { timeout = defaults.timeout ?? 30_000, redirect = defaults.redirect } = options;
    const { throwOnFailure = defaults.throwOnFailure ?? true } = options;

    const destination = destinationOf(method, target, this.#base, this.#routes);
    const headers = withHeaders(this.#headers, options.headers);
    const first = hasDto
      ? compose(method, destination, headers, [rest[0] as Dto, rest[1]], options)
      : composePlain(method, destination, headers, options);

    return withDeadline(labelOf(first), timeout, options.signal, async (signal) => {
      for (let sent = first, followed = 0; ; followed++) {
        const received = await this.#exchange(sent, signal);
        const next = redirect === "manual" ? undefined : redirected(sent, received, followed);
        if (next === undefined) return readResponse(sent, received, options.returns, throwOnFailure);
        if (typeof next === "string") {
          const message = `${labelOf(sent)} answered ${received.status}, which is not followed: ${next}.`;
          throw new ResponseError(message, responseOf(sent.url, received, undefined));
        }
        sent = next;
      }
    });
  }

  async #exchange(sent: Outgoing, signal: AbortSignal): Promise<Received> {
    signal.throwIfAborted();
    const headers = new Headers(sent.headers);
    // The caller's cookies come first, since of two with one name the first counts.
    const cookies = [headers.get("cookie"), ...(this.#jar?.pairsFor(sent.url) ?? [])].filter(Boolean);
    if (cookies.length > 0) headers.set("cookie", cookies.join("; "));
    try {
      const received = await this.#transport({ ...sent, headers }, signal);
      this.#jar?.store(sent.url, received.headers);
      return received;
    } catch (cause) {
      const { message, code } = cause as NodeJS.ErrnoException;
      throw new Error(`${labelOf(sent)} got no whole answer: ${message || code}`, { cause });
    }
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

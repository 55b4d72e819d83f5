import type { Dispatcher } from "undici";
import { checkMilliseconds, checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import { refusePromise } from "../arguments/unawaited.ts";
import { checkEnvelope, checkPayload, type Envelope, isPayload, type Payload } from "../core/endpoints/payload.ts";
import type { UrlParams } from "../core/matching/urls/url.ts";
import type { Router } from "../core/routing/router.ts";

/** What a client sets for all of its requests, and a request can set for itself. */
interface SharedOptions {
  /** A request's are added to the client's. `undefined` takes one of those away. */
  readonly headers?: Readonly<Record<string, string | undefined>>;
  /** Milliseconds for the whole exchange, redirects and body included. 30 seconds by default; 0 is no limit. */
  readonly timeout?: number;
  /** `"follow"` by default. With `"manual"`, a redirect is the response. */
  readonly redirect?: "follow" | "manual";
  /** True by default. With false, a status from 400 up is a response like any other. */
  readonly throwOnFailure?: boolean;
  /** The most bytes that a response's body may have, after decompression. 64 MiB by default; `Infinity` lifts it. */
  readonly maxSize?: number;
}

/** The options of a `Client`. */
export interface ClientOptions extends SharedOptions {
  /** Where a client with a base URL looks up named routes. */
  readonly routes?: Router;
  /** Keeps the cookies that responses set, and sends each back to its origin. In a page, sends them across origins too. */
  readonly cookies?: boolean;
  /** On Node, an undici dispatcher, for a proxy, a private certificate authority or a pool of your own. */
  readonly dispatcher?: Dispatcher;
}

/** The ways to say what a response holds, as `route.returns` has them. */
export type Returns = Payload | Envelope;

/** The options of one request. */
export interface RequestOptions<Expected extends Returns | undefined = Returns | undefined> extends SharedOptions {
  /** Parses the body: `Task`, `[Task]`, `{ data: Task }` or `{ data: [Task], meta: "page" }`. */
  readonly returns?: Expected;
  /** How a DTO's body is sent. By default, as multipart if the value holds a file, and otherwise as JSON. */
  readonly format?: "json" | "form" | "multipart";
  /** The route's variables that no field gives. */
  readonly params?: UrlParams;
  /** A body without a DTO. A plain object or an array is sent as JSON. */
  readonly body?: string | Uint8Array | Blob | URLSearchParams | FormData | object;
  readonly signal?: AbortSignal;
}

/** The options of `client.call`. The endpoint says what is returned and what is a failure. */
export type CallOptions = Omit<RequestOptions, "returns" | "throwOnFailure">;

/** The options of `client.download`. Its `timeout` ends when the headers have come, and `signal` holds to the end. */
export type DownloadOptions = Omit<RequestOptions, "returns" | "maxSize">;

const SHARED = ["headers", "timeout", "redirect", "throwOnFailure", "maxSize"];

/** Tells a router without naming its class, which would bring the server into a browser's bundle. */
export function isRouter(given: unknown): given is Router {
  return typeof (given as Router | undefined)?.routeTable === "function";
}

/** Throws on a mistake in the options of a client. */
export function checkClientOptions(options: ClientOptions): void {
  checkOptionNames("A Client", options, [...SHARED, "routes", "cookies", "dispatcher"]);
  checkShared(options);
  checkChoice("cookies", options.cookies, [true, false]);
  if (options.routes !== undefined && !isRouter(options.routes)) {
    throw new TypeError("A Client's routes must be a Router.");
  }
}

/** Throws on a mistake in the options of a request. `without` are those that this kind of request does not have. */
export function checkRequestOptions(options: RequestOptions, without: readonly string[] = []): void {
  const names = [...SHARED, "returns", "format", "params", "body", "signal"];
  checkOptionNames(
    "A request",
    options,
    names.filter((name) => !without.includes(name)),
  );
  refusePromise("params", options.params);
  refusePromise("body", options.body);
  checkShared(options);
  checkChoice("format", options.format, ["json", "form", "multipart"]);
  const { returns } = options;
  if (returns === undefined) return;
  if (isPayload(returns)) checkPayload("returns", returns);
  else {
    checkOptionNames("returns", returns, ["data", "meta"]);
    checkEnvelope("returns", returns);
  }
}

function checkShared({ headers = {}, timeout = 0, redirect, throwOnFailure, maxSize = 0 }: SharedOptions): void {
  refusePromise("headers", headers);
  // The entries of Headers or a Map are no properties, so none would be sent.
  if (typeof headers !== "object" || headers === null || Symbol.iterator in headers) {
    throw new TypeError('headers must be a plain object, such as { accept: "text/csv" }.');
  }
  checkMilliseconds("timeout", timeout, 0);
  if (maxSize !== Infinity) checkWholeNumber("maxSize, in bytes,", maxSize, 0);
  checkChoice("redirect", redirect, ["follow", "manual"]);
  checkChoice("throwOnFailure", throwOnFailure, [true, false]);
}

function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new TypeError(
    `${name} is ${JSON.stringify(value)}; use ${choices.map((one) => JSON.stringify(one)).join(" or ")}.`,
  );
}

import { type CookieOptions, serializeCookie } from "./cookie.ts";
import { type HeaderList, type HeaderValue, readHeader, withHeader, withHeaders, withoutHeader } from "./headers.ts";
import { checkWholeNumber } from "./options.ts";
import type { ProblemOptions } from "./problem.ts";
import { Producer } from "./producer.ts";

/** What an adapter sends after the head. */
export type Body = string | Uint8Array | Producer | undefined;

/** Makes a reply from parts that are known to be sound. `problem` is kept so that a router can word it again. */
export let createReply: (status: number, headers: HeaderList, body: Body, problem?: ProblemOptions) => Reply;
/** A reply's headers, for adapters. */
export let headersOf: (reply: Reply) => HeaderList;
/** A reply's body, for adapters. */
export let bodyOf: (reply: Reply) => Body;
/** What `reply.problem` was given, until a router has applied its settings. */
export let problemOf: (reply: Reply) => ProblemOptions | undefined;

/** The answer to a request, as a plain value. Make one with `reply.json`, `reply.text` and the rest. */
export class Reply {
  #status: number;
  #headers: HeaderList;
  readonly #body: Body;
  readonly #problem: ProblemOptions | undefined;

  static {
    createReply = (status, headers, body, problem) => new Reply(status, headers, body, problem);
    headersOf = (reply) => reply.#headers;
    bodyOf = (reply) => reply.#body;
    problemOf = (reply) => reply.#problem;
  }

  private constructor(status: number, headers: HeaderList, body: Body, problem: ProblemOptions | undefined) {
    this.#status = status;
    this.#headers = headers;
    this.#body = body;
    this.#problem = problem;
  }

  /** From 200 to 599. */
  get status(): number {
    return this.#status;
  }

  set status(status: number) {
    this.#status = checkedStatus(status);
  }

  /** Reads a header. Repeats are joined by commas. */
  header(name: string): string | undefined;
  /** Sets a header, in place of any of that name. Throws on a value that HTTP cannot carry, such as a line break. */
  header(name: string, value: HeaderValue): this;
  header(name: string, ...given: [HeaderValue?]): string | undefined | this {
    if (given.length === 0) return readHeader(this.#headers, name.toLowerCase());
    this.#headers = withHeader(this.#headers, name, given[0] as HeaderValue, "set");
    return this;
  }

  /** Adds a header, and keeps those of the same name. */
  appendHeader(name: string, value: HeaderValue): this {
    this.#headers = withHeader(this.#headers, name, value, "append");
    return this;
  }

  /** Removes every header of that name. */
  removeHeader(name: string): this {
    this.#headers = withoutHeader(this.#headers, name.toLowerCase());
    return this;
  }

  /** Sets a cookie, which `ctx.cookie(name)` reads back as it was given. `{ maxAge: 0 }` removes one. */
  cookie(name: string, value: string, options?: CookieOptions): this {
    return this.appendHeader("set-cookie", serializeCookie(name, value, options));
  }

  /** A copy whose status and headers change apart from this one's. A streamed body is shared, and is sent once. */
  clone(): Reply {
    return new Reply(this.#status, this.#headers, this.#body, this.#problem);
  }
}

/** Gives `status` back, or throws if a reply cannot have it. */
export function checkedStatus(status: number): number {
  checkWholeNumber("A reply's status", status, 200, 599);
  return status;
}

/** Adds `name` to the reply's `Vary`, unless that covers it already. */
export function addVary(reply: Reply, name: string): Reply {
  const vary = reply.header("vary");
  if (vary === undefined) return reply.header("vary", name);
  const listed = vary.split(",").map((item) => item.trim().toLowerCase());
  return listed.includes("*") || listed.includes(name.toLowerCase()) ? reply : reply.header("vary", `${vary}, ${name}`);
}

/** Stops the producer of a reply that will not be sent. */
export function abandon(reply: Reply): void {
  const body = bodyOf(reply);
  if (body instanceof Producer && !body.started) body.cancel();
}

const undoneByFetch = /^(?:(?:x-)?gzip|deflate|br)(?:\s*,\s*(?:(?:x-)?gzip|deflate|br))*$/i;

/** Takes over a web `Response`, one that `fetch` gave included. */
export function replyFromResponse(response: Response): Reply {
  if (response.bodyUsed) {
    throw new TypeError("The body of this Response was already read. Make a new Response for each request.");
  }
  let headers = withHeaders([], response.headers);
  if (response.url !== "") {
    // These describe the connection that fetch used, and the body as it was before fetch decoded it.
    const stale = ["connection", "keep-alive", ...(readHeader(headers, "connection")?.split(",") ?? [])];
    if (undoneByFetch.test(readHeader(headers, "content-encoding") ?? "")) {
      stale.push("content-encoding", "content-length");
    }
    for (const name of stale) headers = withoutHeader(headers, name.trim().toLowerCase());
  }
  return createReply(checkedStatus(response.status), headers, response.body ? new Producer(response.body) : undefined);
}

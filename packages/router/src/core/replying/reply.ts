import { checkWholeNumber } from "../../arguments/options.ts";
import { refusePromise } from "../../arguments/unawaited.ts";
import { type CookieOptions, serializeCookie } from "./cookie.ts";
import {
  type HeaderList,
  type HeaderValue,
  type HeaderValues,
  readHeader,
  withHeader,
  withHeaders,
  withoutHeader,
} from "./headers.ts";
import { INSPECT, shownAs, shownHeaders } from "./inspecting.ts";
import { Producer, type StreamSource } from "./producer.ts";
import { ReplyHeaders } from "./reply-headers.ts";

/** A streamed body. It can be read once, with `for await`; whoever reads it gives the reply a new body. */
export interface ReplyStream extends AsyncIterable<Uint8Array> {
  /** Stops its source. That happens by itself once the reply is over, whether or not this stream was sent. */
  cancel(): void;
}

/** What an adapter sends after the head. */
export type Body = string | Uint8Array | Producer | undefined;

const NO_HEADERS = new ReplyHeaders([]);

/** The answer to a request, as a plain value. Make one with `reply.json`, `reply.text` and the rest. */
export class Reply {
  #status: number;
  #headers: ReplyHeaders;
  #body: Body;
  #error: unknown;

  /** A reply with exactly these parts, and no `Content-Type` of its own. */
  constructor(status: number, headers: HeaderValues = NO_HEADERS, body?: string | Uint8Array | StreamSource) {
    this.#status = checkedStatus(status);
    this.#headers = headers instanceof ReplyHeaders ? headers : new ReplyHeaders(withHeaders([], headers));
    this.#body = typeof body === "string" ? body : checkedBody(body);
  }

  /** From 200 to 599. */
  get status(): number {
    return this.#status;
  }

  set status(status: number) {
    this.#status = checkedStatus(status);
  }

  /** All headers, to read. `header`, `appendHeader` and `removeHeader` change them. */
  get headers(): ReplyHeaders {
    return this.#headers;
  }

  /** Text, which is sent as UTF-8; bytes; a stream; or nothing. Assigning another body removes `Content-Length`. */
  get body(): string | Uint8Array | ReplyStream | undefined {
    return this.#body;
  }

  set body(body: string | Uint8Array | StreamSource | undefined) {
    if (body === this.#body) return;
    this.#body = checkedBody(body);
    this.removeHeader("content-length");
  }

  /** What was thrown, if this reply answers for that: by default, or through `onError`. It is never sent. */
  get error(): unknown {
    return this.#error;
  }

  set error(error: unknown) {
    this.#error = error;
  }

  /** Reads a header. Repeats are joined by commas. */
  header(name: string): string | undefined;
  /** Sets a header, in place of any of that name. Throws on a value that HTTP cannot carry, such as a line break. */
  header(name: string, value: HeaderValue): this;
  header(name: string, ...given: [HeaderValue?]): string | undefined | this {
    if (given.length === 0) return readHeader(this.#headers.raw, name.toLowerCase());
    return this.#withHeaders(withHeader(this.#headers.raw, name, given[0] as HeaderValue, "set"));
  }

  /** Adds a header, and keeps those of the same name. */
  appendHeader(name: string, value: HeaderValue): this {
    return this.#withHeaders(withHeader(this.#headers.raw, name, value, "append"));
  }

  /** Removes every header of that name. */
  removeHeader(name: string): this {
    return this.#withHeaders(withoutHeader(this.#headers.raw, name.toLowerCase()));
  }

  /** Adds a request header's name to `Vary`, unless that covers it already. */
  vary(name: string): this {
    const vary = this.header("vary");
    if (vary === undefined) return this.header("vary", name);
    const listed = vary.split(",").map((item) => item.trim().toLowerCase());
    return listed.includes("*") || listed.includes(name.toLowerCase()) ? this : this.header("vary", `${vary}, ${name}`);
  }

  /** Sets a cookie, which `ctx.cookie(name)` reads back as it was given. `{ maxAge: 0 }` removes one. */
  cookie(name: string, value: string, options?: CookieOptions): this {
    return this.appendHeader("set-cookie", serializeCookie(name, value, options));
  }

  /** A copy that changes apart from this one. A streamed body is shared, and is sent once. */
  clone(): Reply {
    const copy = new Reply(this.#status, this.#headers, this.#body);
    copy.#error = this.#error;
    return copy;
  }

  /** What `console.log` shows. It leaves out the body's content, and header values that may be secrets. */
  [INSPECT](): object {
    const headers = shownHeaders(this.#headers);
    return shownAs("Reply", { status: this.#status, headers, body: summaryOf(this.#body), error: this.#error });
  }

  #withHeaders(list: HeaderList): this {
    this.#headers = new ReplyHeaders(list);
    return this;
  }
}

function checkedBody(body: string | Uint8Array | StreamSource | undefined): Body {
  if (body === undefined || typeof body === "string" || body instanceof Uint8Array || body instanceof Producer) {
    return body;
  }
  refusePromise("A reply's body", body);
  if (typeof body === "object" && body !== null && ("getReader" in body || Symbol.asyncIterator in body)) {
    return new Producer(body);
  }
  throw new TypeError("A reply's body is a string, a Uint8Array, a stream or undefined. For JSON, stringify it first.");
}

function summaryOf(body: Body): string | undefined {
  if (body instanceof Producer) return "[stream]";
  return typeof body === "string" ? `[${body.length} characters]` : body && `[${body.byteLength} bytes]`;
}

/** Gives `status` back, or throws if a reply cannot have it. */
function checkedStatus(status: number): number {
  checkWholeNumber("A reply's status", status, 200, 599);
  return status;
}

/** Stops the producer of a reply that will not be sent. */
export function abandon(reply: Reply): void {
  const { body } = reply;
  if (body instanceof Producer && !body.started) body.cancel();
}

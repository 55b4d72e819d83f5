import type { BodySink, Incoming } from "../../request/incoming.ts";
import { bodyAlreadyRead, bodyBrokeOff, bodyDiscarded } from "../body-failures.ts";
import { Ending } from "../ending.ts";
import { isSoundHost } from "../host.ts";

/** What Deno and Bun pass to a fetch handler after the request. */
interface RuntimeInfo {
  readonly remoteAddr?: { readonly hostname?: string; readonly transport?: string };
  readonly url?: { readonly protocol?: string };
  readonly requestIP?: (request: Request) => { readonly address: string } | null;
}

/** What workerd passes after the request and the environment. */
interface WorkerContext {
  readonly waitUntil?: (work: Promise<unknown>) => void;
}

/** The longest body that is asked for in one piece. */
const mostAtOnce = 64 * 1024;

const urlParts = /^(?:([a-z][a-z\d+.-]*):\/\/([^/?#]*))?([^#]*)/i;

/** A web `Request`, on any runtime. */
export class FetchIncoming implements Incoming {
  readonly method: string;
  readonly target: string;
  readonly host: string;
  readonly scheme: string;
  readonly ending: Ending = new Ending(this);
  readonly request: Request;
  readonly runtime: RuntimeInfo | undefined;
  readonly #context: WorkerContext | undefined;
  #kept: Headers | undefined;
  #length: string | undefined;
  #watching = false;
  #sink: BodySink | undefined;
  #paused = false;
  #wake: (() => void) | undefined;

  constructor(request: Request, runtime: unknown, context: unknown) {
    // Bun gives a URL with no origin when the request had no Host.
    const [, scheme, host = "", target = ""] = urlParts.exec(request.url) ?? [];
    this.method = request.method;
    this.target = target[0] === "/" ? target : `/${target}`;
    this.host = host;
    this.scheme = scheme === "https" ? "https" : "http";
    this.request = request;
    this.runtime = runtime as RuntimeInfo | undefined;
    this.#context = context as WorkerContext | undefined;
  }

  /** Deno and workerd paste any `Host` into the URL, where a slash in it changes the path. Bun leaves a bad one out. */
  get hasSoundHost(): boolean {
    return isSoundHost(this.isOnBun && this.host !== "" ? this.host : (this.header("host") ?? ""));
  }

  get isOnBun(): boolean {
    return typeof this.runtime?.requestIP === "function";
  }

  /** The body's length, where a server has held the client to it. Asking Bun or Deno for `body` instead makes a stream. */
  get #framedLength(): number {
    const isFramed = this.isOnBun || this.runtime?.remoteAddr !== undefined;
    return isFramed && this.method !== "GET" && this.method !== "HEAD" ? Number(this.header("content-length")) : 0;
  }

  get isOnUnixSocket(): boolean {
    const { runtime } = this;
    return this.isOnBun ? runtime?.url?.protocol === "unix:" : runtime?.remoteAddr?.transport === "unix";
  }

  get address(): string | undefined {
    const runtime = this.runtime;
    if (typeof runtime?.requestIP === "function") return runtime.requestIP(this.request)?.address;
    return runtime?.remoteAddr?.hostname;
  }

  get signal(): AbortSignal {
    // Not the request's own signal: some runtimes fire that after every reply.
    return this.#watch().signal;
  }

  get hasBody(): boolean {
    return this.#framedLength > 0 || (this.request.body !== null && this.header("content-length") !== "0");
  }

  header(name: string): string | undefined {
    try {
      if (name !== "content-length") return this.#headers().get(name) ?? undefined;
      // Reading a body asks for this four times, and each `get` is a call into the runtime.
      this.#length ??= this.#headers().get(name) ?? undefined;
      return this.#length;
    } catch {
      // Headers throws on a name that no header can have, where node:http finds nothing.
      return undefined;
    }
  }

  headerNames(): Iterable<string> {
    return this.#headers().keys();
  }

  /** Copies the headers, for hooks that outlive the request: Deno forgets them once it is answered. */
  keepHeaders(): void {
    this.#kept = new Headers(this.request.headers);
  }

  #headers(): Headers {
    return this.#kept ?? this.request.headers;
  }

  readBody(sink: BodySink): void {
    const length = this.#framedLength;
    if (length > 0 && length <= mostAtOnce && !this.request.bodyUsed) {
      void this.#takeWhole(sink);
      return;
    }
    const { body, bodyUsed } = this.request;
    if (body === null) sink.end();
    else if (bodyUsed || body.locked) sink.fail(bodyAlreadyRead());
    else void this.#feed(body.getReader(), sink);
  }

  async #takeWhole(sink: BodySink): Promise<void> {
    this.#sink = sink;
    const request: Request & { bytes?(): Promise<Uint8Array> } = this.request;
    try {
      const bytes = await (request.bytes?.() ?? request.arrayBuffer());
      this.#sink?.write(bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes));
      this.#release()?.end();
    } catch {
      this.#release()?.fail(this.ending.reached ? bodyDiscarded() : bodyBrokeOff());
    }
  }

  async #feed(reader: ReadableStreamDefaultReader<Uint8Array>, sink: BodySink): Promise<void> {
    this.#sink = sink;
    this.afterReply(() => {
      if (this.#sink !== undefined) this.#release()?.fail(this.signal.aborted ? bodyBrokeOff() : bodyDiscarded());
      reader.cancel().catch(() => {});
    });
    try {
      while (this.#sink !== undefined) {
        if (this.#paused) {
          await new Promise<void>((resolve) => (this.#wake = resolve));
          continue;
        }
        const { done, value } = await reader.read();
        if (done) this.#release()?.end();
        else this.#sink?.write(value);
      }
    } catch {
      this.#release()?.fail(bodyBrokeOff());
    }
  }

  #release(): BodySink | undefined {
    const sink = this.#sink;
    this.#sink = undefined;
    this.#wake?.();
    return sink;
  }

  pauseBody(): void {
    this.#paused = true;
  }

  resumeBody(): void {
    this.#paused = false;
    this.#wake?.();
  }

  discardBody(): void {
    this.#release();
  }

  afterReply(cleanup: () => void): void {
    this.#watch().after(cleanup);
  }

  waitUntil(work: Promise<unknown>): void {
    this.#context?.waitUntil?.(work);
  }

  #watch(): Ending {
    const { ending } = this;
    if (this.#watching || ending.reached) return ending;
    this.#watching = true;
    const { signal } = this.request;
    const leave = () => ending.reach("left");
    signal.addEventListener("abort", leave);
    ending.after(() => signal.removeEventListener("abort", leave));
    if (signal.aborted) leave();
    return ending;
  }
}

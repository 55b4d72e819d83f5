import type { BodySink, Incoming } from "./incoming.ts";

/** Headers as `router.match` takes them. */
export type HeaderSource = Headers | Readonly<Record<string, string | readonly string[] | undefined>>;

const ORIGIN = /^([a-z][a-z\d+.-]*):\/\/(?:[^/?#]*@)?([^/?#]*)/i;

/** The path and query of a URL, exactly as written. `new URL` would remove its dot segments. */
export function targetOf(url: string): string {
  if (url.startsWith("/")) return url;
  const origin = ORIGIN.exec(url)?.[0];
  if (origin === undefined) {
    throw new TypeError(`match needs a path that starts with "/" or an absolute URL, but got ${JSON.stringify(url)}.`);
  }
  const rest = url.slice(origin.length);
  return rest.startsWith("/") ? rest : `/${rest}`;
}

/** A request that is only described, to `router.match`. It has no connection and no body. */
export class DescribedRequest implements Incoming {
  readonly method: string;
  readonly target: string;
  readonly host: string;
  readonly scheme: string;
  readonly address = undefined;
  readonly hasBody: boolean = false;
  readonly #headers: HeaderSource;

  constructor(method: string, url: string, headers: HeaderSource = {}) {
    const [, scheme = "http", host] = ORIGIN.exec(url) ?? [];
    this.#headers = headers;
    this.method = method;
    this.target = targetOf(url);
    this.scheme = scheme.toLowerCase();
    this.host = host ?? this.header("host") ?? "";
  }

  get signal(): AbortSignal {
    return new AbortController().signal;
  }

  header(name: string): string | undefined {
    const headers = this.#headers;
    if (typeof headers.get === "function") return headers.get(name) ?? undefined;
    const values = Object.entries(headers).flatMap(([key, value]) => (key.toLowerCase() === name ? (value ?? []) : []));
    return values.length === 0 ? undefined : values.join(name === "cookie" ? "; " : ", ");
  }

  headerNames(): Iterable<string> {
    const headers = this.#headers;
    const names = typeof headers.keys === "function" ? [...headers.keys()] : Object.keys(headers);
    return names.map((name) => name.toLowerCase()).filter((name) => this.header(name) !== undefined);
  }

  readBody(sink: BodySink): void {
    sink.end();
  }

  pauseBody(): void {}

  resumeBody(): void {}

  discardBody(): void {}

  afterReply(cleanup: () => void): void {
    cleanup();
  }
}

import type { Context, Middleware, Reply } from "../index.ts";

/**
 * Gives a 200 to GET or HEAD an `ETag`, and answers 304 when the client has that version. A reply's own tag is kept,
 * and is the only one that a stream can have.
 */
export function etag(): Middleware;
export function etag(...given: unknown[]): Middleware {
  if (given.length > 0) throw new TypeError("etag takes no arguments. Write router.use(etag()).");
  return async (ctx, next) => {
    const answer = await next();
    if (answer.status !== 200 || (ctx.method !== "GET" && ctx.method !== "HEAD")) return answer;
    const { body } = answer;
    const wantsTag = answer.header("etag") === undefined && !/\bno-store\b/i.test(answer.header("cache-control") ?? "");
    // A handler of HEAD may have left out the body that GET would have.
    if (wantsTag && (typeof body === "string" || body instanceof Uint8Array) && (body.length || ctx.method === "GET")) {
      answer.header("etag", await tagOf(body));
    }
    if (!isCurrent(ctx, answer)) return answer;
    answer.status = 304;
    answer.body = undefined;
    return answer.removeHeader("content-encoding").removeHeader("content-language");
  };
}

async function tagOf(body: string | Uint8Array): Promise<string> {
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : body;
  const digest = await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>);
  return `"${btoa(String.fromCharCode(...new Uint8Array(digest, 0, 18)))}"`;
}

/** RFC 9110, 13.2.2: tags are compared weakly, and the date counts only without them. */
function isCurrent(ctx: Context, answer: Reply): boolean {
  const held = ctx.header("if-none-match");
  if (held === undefined) {
    const since = ctx.header("if-modified-since");
    return since?.endsWith(" GMT") === true && Date.parse(answer.header("last-modified") ?? "") <= Date.parse(since);
  }
  const tag = answer.header("etag")?.replace(/^W\//, "");
  return held === "*" || held === tag || (held.match(/"[^"]*"/g)?.some((each) => each === tag) ?? false);
}

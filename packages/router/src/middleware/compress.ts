import { checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import type { Context, Middleware, Reply } from "../index.ts";
import type { Coding } from "./encoders.ts";

/** What `compress` leaves alone. */
export interface CompressOptions {
  /** The least size worth compressing, in bytes. 1024 by default. */
  readonly threshold?: number;
}

/** Any other type is taken to be compressed already, as images, video, archives and WOFF fonts are. */
const compressible =
  /^(?:text\/(?!event-stream)[^;\s]+|[^;\s]+\+(?:json|xml|yaml)|application\/(?:x-)?(?:json|ndjson|jsonl|json-seq|javascript|xml|yaml|toml|wasm|www-form-urlencoded)|font\/(?:ttf|otf)|image\/(?:bmp|x-icon|vnd\.microsoft\.icon))\s*(?:;|$)/i;

/** With one of these, the body is encoded already, or is described byte for byte. */
const fixingHeaders = ["content-encoding", "content-range", "content-digest", "repr-digest"];

/** Loaded by the first reply that needs it, so that other middleware does not bring in zlib. */
let encoders: typeof import("./encoders.ts") | undefined;

/**
 * Compresses text, JSON and the like with Brotli or gzip, as the client's `Accept-Encoding` asks.
 *
 * @example router.use(compress(), etag());
 */
export function compress(options: CompressOptions = {}): Middleware {
  checkOptionNames("compress", options, ["threshold"]);
  const { threshold = 1024 } = options;
  checkWholeNumber("compress's threshold, in bytes,", threshold, 0);

  return async (ctx, next) => {
    const answer = await next();
    if (answer.status === 304) return asRevalidated(ctx, answer);
    const { body } = answer;
    if (body === undefined || !isCompressible(answer)) return answer;
    answer.vary("Accept-Encoding");
    const coding = preferredCoding(ctx.header("accept-encoding"));
    if (coding === undefined) return answer;

    const content = typeof body === "string" ? new TextEncoder().encode(body) : body;
    const size = content instanceof Uint8Array ? content.length : Number(answer.header("content-length"));
    if (size === 0 || size < threshold) return answer;
    encoders ??= await import("./encoders.ts");
    answer.body =
      content instanceof Uint8Array ? await encoders.encode(coding, content) : encoders.encodeStream(coding, content);
    // A strong tag and a range both speak of the bytes as they were.
    const tag = answer.header("etag");
    if (tag?.startsWith('"')) answer.header("etag", `W/${tag}`);
    return answer.header("content-encoding", coding).removeHeader("accept-ranges");
  };
}

function isCompressible(answer: Reply): boolean {
  const { status } = answer;
  return (
    status >= 200 &&
    (status < 204 || status > 206) &&
    compressible.test(answer.header("content-type") ?? "") &&
    fixingHeaders.every((name) => answer.header(name) === undefined) &&
    !/\bno-transform\b/i.test(answer.header("cache-control") ?? "")
  );
}

/** A cache copies a 304's headers onto what it holds, so they must be those of the compressed 200. */
function asRevalidated(ctx: Context, answer: Reply): Reply {
  const weak = `W/${answer.header("etag")}`;
  if (ctx.header("if-none-match")?.includes(weak)) answer.header("etag", weak);
  return answer.vary("Accept-Encoding").removeHeader("accept-ranges");
}

/** The coding with the highest weight, Brotli in a tie. */
function preferredCoding(header = ""): Coding | undefined {
  const weights = new Map<string, number>();
  for (const item of header.toLowerCase().split(",")) {
    const [name = "", ...parameters] = item.split(";").map((part) => part.trim());
    const weight = parameters.find((parameter) => parameter.startsWith("q="))?.slice(2) ?? 1;
    weights.set(name === "x-gzip" ? "gzip" : name, Number(weight) || 0);
  }
  const weightOf = (name: string): number => weights.get(name) ?? weights.get("*") ?? 0;
  const best = weightOf("br") >= weightOf("gzip") ? "br" : "gzip";
  return weightOf(best) > 0 && weightOf(best) >= weightOf("identity") ? best : undefined;
}

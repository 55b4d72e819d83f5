import type { Reader, Source } from "@silverback/schema/internal";
import { ValidationError } from "@silverback/validate";
import { dismissPromise } from "@silverback/validate/internal";
import { bodyText, decodeStrictly, detectCharset, unescapeIn, utf8 } from "../body/charset.ts";
import { binaryText } from "../body/decoders.ts";
import type { Limits } from "../body/limits.ts";
import type { Parameterized } from "../body/media-type.ts";
import { Problem } from "../replying/problem.ts";
import type { Format, FormatInput, FormatOutput } from "./format.ts";
import { parseJsonFor } from "./json.ts";
import { type BuiltIn, JSON_BODY } from "./negotiation.ts";

/** Reads a whole body of any format but multipart. */
export function bodySource(
  bytes: Uint8Array,
  format: Format | BuiltIn,
  { value: mediaType, parameters }: Parameterized,
  reader: Reader,
  limits: Limits,
): Source {
  const label = parameters.get("charset");
  if (format === JSON_BODY) return { in: "body", data: parseJsonFor(reader, bodyText(bytes, label), limits) };
  if (!("read" in format)) return formSource(bytes, label);
  const text = (fallback?: string): string => bodyText(bytes, label ?? fallback);
  const expects = (key: string): ReturnType<FormatInput["expects"]> => {
    const kinds = reader.expects(key, limits);
    return kinds.has("list") ? "list" : kinds.has("anything") ? "anything" : kinds.size > 0 ? "value" : undefined;
  };
  let source: Source | undefined;
  try {
    // `verbatim` is for YAML alone, the other format that writes numbers as text.
    const input = { bytes, mediaType, limits, text, expects, verbatim: reader.verbatim };
    source = sourceOf(format.read(input));
  } catch (error) {
    if (error instanceof Problem || error instanceof ValidationError) throw error;
    throw new Problem(400, { detail: `The body is not valid ${format.name}.`, cause: error });
  }
  if (source !== undefined) return source;
  throw new TypeError(
    `The read function of the format ${format.name} must return { data } or { pairs } at once, with no promise in ` +
      "them. It is given the whole body; load what it needs before the router is made.",
  );
}

/** Gives `undefined` for what is no output, which is the format's fault and not the client's. */
function sourceOf(output: FormatOutput): Source | undefined {
  if (dismissPromise(output) || typeof output !== "object" || output === null) return undefined;
  if (!("pairs" in output)) {
    return "data" in output && !dismissPromise(output.data) ? { in: "body", data: output.data } : undefined;
  }
  if (dismissPromise(output.pairs) || typeof output.pairs?.[Symbol.iterator] !== "function") return undefined;
  const pairs = [...output.pairs];
  const promised = pairs.filter((pair) => dismissPromise(pair) || dismissPromise(pair[1]));
  return promised.length === 0 ? { in: "body", pairs } : undefined;
}

function formSource(bytes: Uint8Array, label: string | undefined): Source {
  const [charset, content] = detectCharset(bytes, label);
  // Escapes in a UTF-16 form can only mean UTF-8; in any other charset, they are bytes of that charset.
  const isUtf16 = charset.name.startsWith("utf-16");
  // UTF-8 with stray bytes is decoded pair by pair too, since they may be under a key that nobody reads.
  const decoded = isUtf16 ? decodeStrictly(content, charset) : charset === utf8 ? utf8.decode(content) : undefined;
  const text = withoutLastLineEnd(decoded ?? binaryText(content));
  if (text.charCodeAt(0) === 123 && /^\{\s*"/.test(text)) {
    const detail = "The body looks like JSON, but its Content-Type says that it is a form. Send application/json.";
    throw new Problem(400, { detail });
  }
  return { in: "body", urlencoded: text, unescape: decoded === undefined ? unescapeIn(charset) : undefined };
}

/** A form escapes its line ends, so a bare one at the end came from the file or the `echo` that held the body. */
function withoutLastLineEnd(text: string): string {
  return text.charCodeAt(text.length - 1) === 10 ? text.slice(0, text.endsWith("\r\n") ? -2 : -1) : text;
}

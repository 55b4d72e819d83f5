import { kindsAt, type ObjectType, type PairSink, readUrlencoded, type Sent } from "@silverback/schema/internal";
import { ValidationError } from "@silverback/validate";
import { binaryText, bodyText, decodeStrictly, detectCharset, unescapeIn, utf8 } from "../body/charset.ts";
import type { Limits } from "../body/limits.ts";
import type { Parameterized } from "../body/media-type.ts";
import { Problem } from "../replying/problem.ts";
import type { Format, FormatInput } from "./format.ts";
import { parseJsonFor } from "./json.ts";
import { type BuiltIn, JSON_BODY } from "./negotiation.ts";

/** Takes the pairs of a text source. */
export interface Pairs extends PairSink {
  add(key: string, value: Sent): void;
}

/** What a body or a query holds: typed data, or text that it can pour into a form any number of times. */
export type Content = { readonly data: unknown; readonly pour?: undefined } | { pour(pairs: Pairs): void };

export function pairsContent(list: readonly (readonly [string, Sent])[]): Content {
  return {
    pour(pairs) {
      for (const [key, value] of list) pairs.add(key, value);
    },
  };
}

export function queryContent(target: string): Content {
  const start = target.indexOf("?");
  const query = start === -1 ? "" : target.slice(start + 1);
  return { pour: (pairs) => readUrlencoded(query, pairs, "query") };
}

/** Reads a whole body of any format but multipart. */
export function bodyContent(
  bytes: Uint8Array,
  format: Format | BuiltIn,
  { value: mediaType, parameters }: Parameterized,
  type: ObjectType,
  limits: Limits,
): Content {
  const label = parameters.get("charset");
  if (format === JSON_BODY) return { data: parseJsonFor(type, bodyText(bytes, label), limits) };
  if (!("read" in format)) return formContent(bytes, label);
  const text = (fallback?: string): string => bodyText(bytes, label ?? fallback);
  const expects = (key: string): ReturnType<FormatInput["expects"]> => {
    const kinds = kindsAt(type, key, limits);
    return kinds.has("list") ? "list" : kinds.has("anything") ? "anything" : kinds.size > 0 ? "value" : undefined;
  };
  try {
    const output = format.read({ bytes, mediaType, limits, text, expects });
    return "pairs" in output ? pairsContent([...output.pairs]) : { data: output.data };
  } catch (error) {
    if (error instanceof Problem || error instanceof ValidationError) throw error;
    throw new Problem(400, { detail: `The body is not valid ${format.name}.`, cause: error });
  }
}

function formContent(bytes: Uint8Array, label: string | undefined): Content {
  const [charset, content] = detectCharset(bytes, label);
  // Escapes in a UTF-16 form can only mean UTF-8; in any other charset, they are bytes of that charset.
  const escapesAreUtf8 = charset === utf8 || charset.name.startsWith("utf-16");
  const text = withoutLastLineEnd(escapesAreUtf8 ? decodeStrictly(content, charset) : binaryText(content));
  if (text.charCodeAt(0) === 123 && /^\{\s*"/.test(text)) {
    const detail = "The body looks like JSON, but its Content-Type says that it is a form. Send application/json.";
    throw new Problem(400, { detail });
  }
  return { pour: (pairs) => readUrlencoded(text, pairs, "body", escapesAreUtf8 ? undefined : unescapeIn(charset)) };
}

/** A form escapes its line ends, so a bare one at the end came from the file or the `echo` that held the body. */
function withoutLastLineEnd(text: string): string {
  return text.charCodeAt(text.length - 1) === 10 ? text.slice(0, text.endsWith("\r\n") ? -2 : -1) : text;
}

import type { Limits } from "../body/limits.ts";

/** A whole request body, decompressed, as a format receives it. */
export interface FormatInput {
  readonly bytes: Uint8Array;
  /** In lower case and without parameters: `application/xml`. */
  readonly mediaType: string;
  readonly limits: Limits;
  /**
   * The body as text: by its byte-order mark, else the `charset` of its `Content-Type`, else `fallback`, else UTF-8.
   * Throws the 400 for bytes that are invalid in that charset.
   */
  text(fallback?: string): string;
  /**
   * What the DTO has under a form key such as `items.0.sku`, for formats that cannot tell a list of one from a single
   * value. `"anything"` comes from a schema that does not say; `undefined` means that there is no such field.
   */
  expects(key: string): "list" | "value" | "anything" | undefined;
}

/**
 * What a format read: `data` holds typed values, like parsed JSON, and is not converted;
 * `pairs` holds text under form keys (`items.0.sku`), and is converted as a form is.
 */
export type FormatOutput = { readonly data: unknown } | { readonly pairs: Iterable<readonly [string, string]> };

/** A body format for `new Router({ formats })`. */
export interface Format {
  /** What `ctx.bind(Dto, { accept })` calls it. */
  readonly name: string;
  /** Media types in lower case, or suffixes such as `+xml`. */
  readonly mediaTypes: readonly string[];
  /**
   * A `Problem` thrown here is the answer; any other error becomes a 400 that names the format and nothing more. It
   * cannot wait: a promise is a 500.
   */
  read(input: FormatInput): FormatOutput;
}

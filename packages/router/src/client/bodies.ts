import { isRecord } from "@silverback/schema/internal";
import { refusePromise } from "@silverback/validate/internal";
import { refusePromises } from "../arguments/unawaited.ts";
import { LEAN } from "../endpoint/build.ts";

/** The keys and values of a form. */
export type Pairs = [key: string, value: string | File][];

/** A body with its media type, which a `Blob` would put in lower case. */
export interface Body {
  readonly content: Blob;
  readonly mediaType: string;
}

/** Writes data as JSON, a bigint as a string. */
export function jsonBody(data: unknown): Body {
  if (!LEAN) refusePromises("A JSON body", data);
  const text = JSON.stringify(data, (_key, value: unknown) => {
    // This sees what a `toJSON` gave, too.
    refusePromise(value, "A part of a JSON body", "Await it first.");
    return typeof value === "bigint" ? String(value) : value;
  });
  return { content: new Blob([text]), mediaType: "application/json" };
}

/** Writes pairs of text as a form. */
export function formBody(pairs: Iterable<[string, string]>): Body {
  return { content: new Blob([String(new URLSearchParams(pairs))]), mediaType: "application/x-www-form-urlencoded" };
}

/** Writes multipart as a `Blob` of its parts, which has a length and reads no file until it is sent. */
export function multipartBody(pairs: Pairs): Body {
  // Not `randomUUID`, which a page has only over HTTPS.
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const parts = pairs.flatMap(([name, value]) => {
    if (/%22|%0D%0A|\r|\\$/.test(name)) {
      throw new TypeError(
        `Multipart cannot carry the key ${JSON.stringify(name)} unchanged. Send it as JSON or a form.`,
      );
    }
    const head = `--${boundary}\r\nContent-Disposition: form-data; name="${quoted(name)}"`;
    return [head, typeof value === "string" ? "" : fileHead(value), "\r\n\r\n", value, "\r\n"];
  });
  return {
    content: new Blob([...parts, `--${boundary}--\r\n`]),
    mediaType: `multipart/form-data; boundary=${boundary}`,
  };
}

function fileHead({ name, type }: File): string {
  // A part with an empty name stands for a file input that was left empty.
  const plain = `; filename="${quoted(name || "blob")}"`;
  const exact = name.includes("%") ? `; filename*=UTF-8''${encodeURIComponent(name).replaceAll("'", "%27")}` : "";
  return `${plain}${exact}\r\nContent-Type: ${type || "application/octet-stream"}`;
}

function quoted(text: string): string {
  return text.replaceAll('"', "%22").replace(/\r\n?|\n/g, "%0D%0A");
}

/** Writes the option `body`. */
export function rawBody(body: unknown): Body {
  if (typeof body === "string") return { content: new Blob([body]), mediaType: "text/plain; charset=utf-8" };
  if (body instanceof Uint8Array) return { content: new Blob([body]), mediaType: "application/octet-stream" };
  if (body instanceof Blob) return { content: body, mediaType: body.type || "application/octet-stream" };
  if (body instanceof URLSearchParams) return formBody(body);
  if (Object.prototype.toString.call(body) === "[object FormData]")
    return multipartBody([...(body as FormData)] as Pairs);
  if (Array.isArray(body) || (isRecord(body) && !(Symbol.asyncIterator in body))) return jsonBody(body);
  throw new TypeError("body must be text, a Uint8Array, a Blob, URLSearchParams, FormData, or plain data for JSON.");
}

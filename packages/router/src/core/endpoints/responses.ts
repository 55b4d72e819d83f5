import { type Dto, dto } from "@silverback/schema";
import * as field from "@silverback/schema/field";
import type { ResponseDescription } from "./documentation.ts";
import type { Schema } from "./payload.ts";

export const JSON_TYPE = /^application\/(?:.+\+)?json$/i;

/** A reply is held to no limit of a request's, but to the depth that the stack allows. */
export const REPLY_LIMITS = { keys: Infinity, index: Infinity, work: Infinity, depth: 500, errors: 100 };

/** What kind of body a declared response has. The server writes it and the client reads it by this. */
export function kindOf(status: number, response: ResponseDescription): "json" | "raw" | "problem" | "empty" {
  const { body, data, mediaType } = response;
  if ((body ?? data) !== undefined) return mediaType === undefined || JSON_TYPE.test(mediaType) ? "json" : "raw";
  if (mediaType !== undefined) return "raw";
  return status >= 400 ? "problem" : "empty";
}

let metas: Readonly<Record<"page" | "cursor", Dto>> | undefined;

/** The schema of an envelope's `meta`. */
export function metaSchema(meta: "page" | "cursor" | Schema): Schema {
  if (typeof meta !== "string") return meta;
  const [count, cursor, flag] = [field.int(), field.string().nullable(), field.boolean()];
  metas ??= {
    page: dto({ page: count, page_size: count, total_pages: count, total_items: count }, { name: "PageMeta" }),
    cursor: dto({ next_cursor: cursor, prev_cursor: cursor, has_next: flag, has_prev: flag }, { name: "CursorMeta" }),
  };
  return metas[meta];
}

/** Whether JSON data has a file anywhere in it. */
export function holdsFile(data: unknown): boolean {
  return data instanceof Blob || (typeof data === "object" && data !== null && Object.values(data).some(holdsFile));
}

import { type Dto, dto, field } from "@silverback/schema";
import type { Envelope } from "../core/routing/payload.ts";

const META = {
  page: dto(
    { page: field.int(), page_size: field.int(), total_pages: field.int(), total_items: field.int() },
    { name: "PageMeta" },
  ),
  cursor: dto(
    {
      next_cursor: field.string().nullable(),
      prev_cursor: field.string().nullable(),
      has_next: field.boolean(),
      has_prev: field.boolean(),
    },
    { name: "CursorMeta" },
  ),
};

/** The DTO of an envelope's `meta`. */
export function metaDto(meta: NonNullable<Envelope["meta"]>): Dto {
  return typeof meta === "string" ? META[meta] : meta;
}

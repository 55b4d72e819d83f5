import { checkWholeNumber } from "../../arguments/options.ts";
import { refusePromise } from "../../arguments/unawaited.ts";

/** Where a numbered page stands in its list. */
export interface PageMeta {
  page: number;
  page_size: number;
  total_pages: number;
  total_items: number;
}

/** The cursors on either side of a page. */
export interface CursorMeta {
  next_cursor: string | null;
  prev_cursor: string | null;
  has_next: boolean;
  has_prev: boolean;
}

/** The `meta` of a numbered page, for `reply.ok(items, meta)`. `total` counts the items on all pages. */
export function pageMeta(page: number, pageSize: number, total: number): PageMeta {
  checkWholeNumber("pageMeta's page", page, 0);
  checkWholeNumber("pageMeta's pageSize", pageSize, 1);
  checkWholeNumber("pageMeta's total", total, 0);
  return { page, page_size: pageSize, total_pages: Math.ceil(total / pageSize), total_items: total };
}

/** The `meta` of a page reached by cursor. A cursor that is absent or empty means that there is no such page. */
export function cursorMeta(next?: string | null, previous?: string | null): CursorMeta {
  for (const cursor of [next, previous]) {
    refusePromise("cursorMeta", cursor);
    if (typeof (cursor ?? "") !== "string") throw new TypeError("cursorMeta(next, previous) takes strings or null.");
  }
  return { next_cursor: next || null, prev_cursor: previous || null, has_next: !!next, has_prev: !!previous };
}

import { dto, field } from "@silverback/schema";
import { between } from "@silverback/validate";

/** Which page of a list is wanted. A misspelled filter is refused, since ignoring it would list too much. */
export class Paging extends dto(
  {
    page: field.int().check(between(1, 1_000_000)).default(1),
    pageSize: field.int().check(between(1, 100)).default(20).name("page_size"),
  },
  { unknown: "reject" },
) {}

/** One page of a list. `total` counts the items on all pages. */
export interface Page<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

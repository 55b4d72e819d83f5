import type { FieldInfo } from "@silverback/schema/internal";
import type { Style } from "./objects.ts";

const DELIMITED = new Map([
  [",", "form"],
  [" ", "spaceDelimited"],
  ["|", "pipeDelimited"],
]);

/** How a field is written in a query or a form, unless that is OpenAPI's default of a key for each value. */
export function formStyle({ nests, kind, separator }: FieldInfo): Style | undefined {
  if (nests || kind === "map") return { style: "deepObject", explode: true };
  // With any other separator, the default will do: a list that is split may repeat its key too.
  const style = DELIMITED.get(separator ?? "");
  return style === undefined ? undefined : { style, explode: false };
}

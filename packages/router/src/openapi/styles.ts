import type { Member } from "@silverback/schema/internal";
import type { Style } from "./objects.ts";

const DELIMITED = new Map([
  [",", "form"],
  [" ", "spaceDelimited"],
  ["|", "pipeDelimited"],
]);

/** How a field is written in a query or a form, unless that is OpenAPI's default of a key for each value. */
export function formStyle({ spec: { type, modifiers } }: Member): Style | undefined {
  if (type.nests || type.kind === "map") return { style: "deepObject", explode: true };
  // With any other separator, the default will do: a list that is split may repeat its key too.
  const style = DELIMITED.get(modifiers.separator ?? "");
  return style === undefined ? undefined : { style, explode: false };
}

import type { FieldInfo } from "@silverback/schema/internal";
import type { Encoding, Style } from "./objects.ts";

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

/** How a field is written in a form's body. With a file in it, it cannot be JSON. */
export function formEncoding(field: FieldInfo, isMultipart: boolean, hasFile: boolean): Encoding | undefined {
  // `deepObject` is defined for one level, and tools differ below that.
  if (!hasFile && (holdsJson(field) || (isMultipart && isDeep(field)))) return { contentType: "application/json" };
  // The default, but Swagger's client joins a list with commas unless it is told.
  return formStyle(field) ?? (field.kind === "list" ? { style: "form", explode: true } : undefined);
}

/** Under a key of its own, free-form JSON is JSON text, and tools would write a string there without its quotes. */
function holdsJson({ type, kind, item, fields }: FieldInfo): boolean {
  return type === "json" || (fields ?? (kind === "map" && item ? [item] : [])).some((inner) => inner.type === "json");
}

function isDeep({ item, fields }: FieldInfo): boolean {
  if (fields !== undefined) return fields.some(({ kind, nests }) => nests || kind === "list" || kind === "map");
  return item !== undefined && (item.nests || item.kind === "list" || item.kind === "map");
}

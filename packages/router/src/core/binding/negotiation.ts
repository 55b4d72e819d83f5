import { Problem } from "../replying/problem.ts";
import type { Format } from "./format.ts";
import { checkFormat } from "./settings.ts";

/** A format that the binder reads by itself. */
export interface BuiltIn {
  readonly name: "json" | "form" | "multipart";
  readonly mediaTypes: readonly string[];
}

export const JSON_BODY: BuiltIn = { name: "json", mediaTypes: ["application/json", "+json"] };
const FORM_BODY: BuiltIn = { name: "form", mediaTypes: ["application/x-www-form-urlencoded"] };
export const MULTIPART_BODY: BuiltIn = { name: "multipart", mediaTypes: ["multipart/form-data"] };

const BUILT_IN: readonly BuiltIn[] = [JSON_BODY, FORM_BODY, MULTIPART_BODY];

/** The formats that a bind takes: those named in `accept`, or else all that the router has. */
export function acceptedFormats(
  formats: readonly Format[],
  accept: readonly (string | Format)[] | undefined,
): readonly (Format | BuiltIn)[] {
  const all = formats.length === 0 ? BUILT_IN : [...formats, ...BUILT_IN];
  if (accept === undefined) return all;
  if (!Array.isArray(accept) || accept.length === 0) throw new TypeError('accept must be a list, such as ["json"].');
  return accept.map((entry: string | Format) => {
    if (typeof entry !== "string") return checkFormat(entry);
    const format = all.find(({ name }) => name === entry) ?? formatFor(entry, all);
    if (format !== undefined) return format;
    const names = all.map(({ name }) => name).join(", ");
    throw new TypeError(
      `accept names "${entry}", but the router's formats are ${names}. Add it to the option formats.`,
    );
  });
}

/** A format that names the very type wins over one that takes its suffix. */
export function formatFor<F extends Format | BuiltIn>(mediaType: string, formats: readonly F[]): F | undefined {
  for (const format of formats) if (format.mediaTypes.includes(mediaType)) return format;
  const plus = mediaType.lastIndexOf("+");
  return plus === -1 ? undefined : formats.find(({ mediaTypes }) => mediaTypes.includes(mediaType.slice(plus)));
}

export function unsupported(mediaType: string, formats: readonly (Format | BuiltIn)[]): Problem {
  const accepted = [...new Set(formats.flatMap(({ mediaTypes }) => mediaTypes.filter((type) => type[0] !== "+")))];
  const fault = mediaType === "" ? "The body has no Content-Type" : "The Content-Type of the body is not accepted";
  return new Problem(415, {
    detail: `${fault}; send one of ${accepted.join(", ")}.`,
    extensions: { accepted },
    headers: { accept: accepted.join(", ") },
  });
}

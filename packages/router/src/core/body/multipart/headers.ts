import { type Charset, findCharset, unescapeIn, utf8 } from "../charset.ts";
import { type Parameterized, readParameterized } from "../media-type.ts";
import { malformed } from "./parser.ts";

/** What a part's headers say of it. */
export interface PartInfo {
  readonly name: string;
  /** Without any folders. Empty for a file input that was left empty, and absent for text. */
  readonly filename: string | undefined;
  readonly type: Parameterized;
  /** Why the part cannot be read. That matters only if a DTO declares it. */
  readonly fault: string | undefined;
}

/** How browsers and most libraries write a part's headers, in ASCII that needs no unescaping. It saves the parsing. */
const USUAL =
  /^Content-Disposition: form-data; name="([ !#$&-[\]-~]*)"(?:; filename="([ !#$&-[\]-~]*)")?(?:\r\nContent-Type: ([ -~]*))?$/;

const NO_TYPE = readParameterized("");

/** `lines` has one character for each byte, and names are in `charset`. */
export function describePart(lines: string, charset: Charset): PartInfo {
  const usual = USUAL.exec(lines);
  if (usual === null) return describeFully(readHeaders(lines), charset);
  const [, name = "", filename, type] = usual;
  return {
    name,
    filename: filename && baseName(filename),
    type: type === undefined ? NO_TYPE : readParameterized(type),
    fault: undefined,
  };
}

/** By lower-case name; of two with one name, the first counts. */
function readHeaders(lines: string): Map<string, string> {
  if (lines === "") throw malformed("a part has no headers");
  const headers = new Map<string, string>();
  for (const line of lines.replace(/\r\n(?=[ \t])/g, "").split("\r\n")) {
    const colon = line.indexOf(":");
    if (colon < 1) throw malformed("a part has no headers, or a line among them that is not one");
    const name = line.slice(0, colon).trim().toLowerCase();
    if (!headers.has(name)) headers.set(name, line.slice(colon + 1));
  }
  return headers;
}

function describeFully(headers: ReadonlyMap<string, string>, charset: Charset): PartInfo {
  const { value, parameters } = readParameterized(headers.get("content-disposition") ?? "");
  let fault: string | undefined;
  const text = (parameter: string): string | undefined => {
    const extended = parameters.get(`${parameter}*`);
    const written = extended ?? parameters.get(parameter);
    if (written === undefined) return undefined;
    const decoded = extended === undefined ? plainValue(written, charset) : extendedValue(written);
    if (decoded !== undefined) return decoded;
    fault =
      extended === undefined
        ? `a part's ${parameter} is not valid ${charset.name.toUpperCase()}`
        : `a part's ${parameter}* cannot be read`;
    return written.replace(/[^ -~]/g, "\ufffd");
  };
  const name = text("name");
  const filename = text("filename");
  if (value !== "form-data" || name === undefined) throw malformed("a part has no Content-Disposition with a name");
  if (!/^(?:7bit|8bit|binary)$/i.test(headers.get("content-transfer-encoding")?.trim() ?? "binary")) {
    fault = "a part has a Content-Transfer-Encoding; send its bytes as they are";
  }
  return {
    name: name.replaceAll("%0D%0A", "\n"),
    filename: filename && baseName(filename),
    type: readParameterized(headers.get("content-type") ?? ""),
    fault,
  };
}

/** `%22` is how browsers write a quote. */
function plainValue(binary: string, charset: Charset): string | undefined {
  // Headers are read byte by byte, so they are not in UTF-16 even where the parts are.
  const used = charset.name.startsWith("utf-16") ? utf8 : charset;
  return used.decode(Buffer.from(binary, "latin1"))?.replaceAll("%22", '"');
}

/** RFC 8187: `UTF-8''caf%C3%A9.txt`. */
function extendedValue(value: string): string | undefined {
  const [, label, escaped = ""] = /^([^']+)'[^']*'(.*)$/.exec(value) ?? [];
  const charset = label === undefined ? undefined : findCharset(label);
  return charset && unescapeIn(charset)(escaped.replaceAll("+", "%2B"));
}

/** Some clients send a whole path. Control characters stay escaped, as browsers send them. */
function baseName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return /^\.{0,2}$/.test(name) ? "file" : name.replace(/\p{Cc}/gu, encodeURIComponent);
}

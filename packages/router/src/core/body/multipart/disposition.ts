import { type Charset, charsetNamed, decodeStrictly, unescapeIn } from "../charset.ts";
import { type Parameterized, readParameterized } from "../media-type.ts";
import { malformed, type PartHeaders } from "./parts.ts";

/** What a part's headers say of it. */
export interface PartInfo {
  readonly name: string;
  /** Without any folders. Empty for a file input that was left empty, and absent for text. */
  readonly filename: string | undefined;
  readonly type: Parameterized;
}

export function describePart(headers: PartHeaders, charset: Charset): PartInfo {
  const { value, parameters } = readParameterized(headers["content-disposition"]?.[0] ?? "");
  const name = parameters.get("name");
  if (value !== "form-data" || name === undefined) throw malformed("a part has no Content-Disposition with a name");
  if (!/^(?:7bit|8bit|binary)$/i.test(headers["content-transfer-encoding"]?.[0]?.trim() ?? "binary")) {
    throw malformed("a part has a Content-Transfer-Encoding; send its bytes as they are");
  }
  const text = (binary: string): string =>
    // This is how browsers write a quote.
    decodeStrictly(Buffer.from(binary, "latin1"), charset, "The name of a part or a file").replaceAll("%22", '"');
  const plain = parameters.get("filename");
  const extended = parameters.get("filename*");
  const filename = extended === undefined ? plain && text(plain) : extendedValue(extended);
  return {
    name: text(name).replaceAll("%0D%0A", "\n"),
    filename: filename && baseName(filename),
    type: readParameterized(headers["content-type"]?.[0] ?? ""),
  };
}

/** RFC 8187: `UTF-8''caf%C3%A9.txt`. */
function extendedValue(value: string): string {
  const [, label, escaped] = /^([^']+)'[^']*'(.*)$/.exec(value) ?? [];
  const text = escaped === undefined ? undefined : unescapeIn(charsetNamed(label))(escaped.replaceAll("+", "%2B"));
  if (text === undefined) throw malformed("a part's filename* cannot be read");
  return text;
}

/** Some clients send a whole path. Control characters stay escaped, as browsers send them. */
function baseName(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return /^\.{0,2}$/.test(name) ? "file" : name.replace(/\p{Cc}/gu, encodeURIComponent);
}

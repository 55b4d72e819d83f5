import { withoutEdgeSpace } from "../../arguments/text.ts";
import { headerText } from "./header-text.ts";

/** Finds a cookie in a `Cookie` header. Of two with one name the first counts, as browsers send the more specific first. */
export function readCookie(header: string | undefined, name: string): string | undefined {
  for (const pair of header?.split(";") ?? []) {
    const equals = pair.indexOf("=");
    if (equals !== -1 && textOf(pair.slice(0, equals)) === name) return decodeValue(textOf(pair.slice(equals + 1)));
  }
  return undefined;
}

/** Not `trim`: a browser guards the name `__Host-id`, but lets anyone set it with a Unicode space in front. */
function textOf(part: string): string {
  return headerText(withoutEdgeSpace(part)) as string;
}

function decodeValue(sent: string): string {
  const value = sent.length > 1 && sent.startsWith('"') && sent.endsWith('"') ? sent.slice(1, -1) : sent;
  try {
    return decodeURIComponent(value);
  } catch {
    // Other software on the same domain sets cookies too, and need not escape a percent sign.
    return value;
  }
}

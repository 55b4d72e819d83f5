import { headerText } from "./header-text.ts";

/** Finds a cookie in a `Cookie` header. Of two with one name the first counts, as browsers send the more specific first. */
export function readCookie(header: string | undefined, name: string): string | undefined {
  for (const pair of headerText(header)?.split(";") ?? []) {
    const equals = pair.indexOf("=");
    if (equals !== -1 && pair.slice(0, equals).trim() === name) return decodeValue(pair.slice(equals + 1).trim());
  }
  return undefined;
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

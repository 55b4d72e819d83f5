import { attempt } from "./attempt.ts";

function isPadded(text: string, shape: RegExp, block: number, paddings: readonly number[]): boolean {
  if (text.length % block !== 0 || !shape.test(text)) return false;
  return !text.endsWith("=") || paddings.includes(text.length - text.indexOf("="));
}

/** RFC 4648 section 6, padded. */
export function isBase32(text: string): boolean {
  return isPadded(text, /^[A-Z2-7]+=*$/, 8, [1, 3, 4, 6]);
}

/** RFC 4648 section 4, padded. */
export function isBase64(text: string): boolean {
  return isPadded(text, /^[A-Za-z\d+/]+=*$/, 4, [1, 2]);
}

/** RFC 4648 section 5, padded. */
export function isBase64Url(text: string): boolean {
  return isPadded(text, /^[\w-]+=*$/, 4, [1, 2]);
}

/** RFC 4648 section 5, without padding. */
export function isRawBase64Url(text: string): boolean {
  return text.length % 4 !== 1 && /^[\w-]+$/.test(text);
}

/** Every `%` starts an escape. */
export function isPercentEncoded(text: string): boolean {
  return !/%(?![\da-fA-F]{2})/.test(text);
}

/** An RFC 2397 URI. As in Go, its data must be Base64 whether or not it says so. */
export function isDataUri(text: string): boolean {
  const header = /^data:(?:[\w.+-]+\/[\w.+-]+)?(?:;[^,]*)?,/.exec(text);
  return header !== null && isBase64(text.slice(header[0].length));
}

/** Has an opening or closing tag on one line. */
export function hasHtmlTag(text: string): boolean {
  // One pattern for the whole tag would scan to the end of the line again for every `<`.
  return text.split("\n").some((line) => {
    const start = line.search(/<\/?[a-zA-Z]/);
    return start !== -1 && line.includes(">", start);
  });
}

// Go's limit too. JSON.parse has none, and takes most of a second to refuse a megabyte of opening brackets.
const deepestJson = 10_000;

function nestsTooDeeply(json: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < json.length && depth <= deepestJson; index++) {
    const character = json[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === "\\" ? 1 : 0;
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
  }
  return depth > deepestJson;
}

/** Any JSON value. */
export function isJson(text: string): boolean {
  if (text.length > deepestJson && nestsTooDeeply(text)) return false;
  // Most of what is not JSON shows it at its start, which is far cheaper than an exception.
  if (!/^\s*(?:["[{].|-?\d|true|false|null)/s.test(text)) return false;
  return attempt(() => JSON.parse(text)) !== undefined;
}

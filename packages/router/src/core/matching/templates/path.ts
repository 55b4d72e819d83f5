/**
 * Stands for `%2F` in a decoded path, so that it stays inside its segment.
 * It is half a surrogate pair, which no escape decodes to: a client cannot forge it.
 */
export const ENCODED_SLASH = "\uDFFF";

/** A request's path, read once for all that follows. */
export interface RequestPath {
  /** Decoded, with `ENCODED_SLASH` for each `%2F`. */
  readonly text: string;
  readonly hasEncodedSlash: boolean;
  /** False if it has an empty, `.` or `..` segment, however spelled. */
  readonly isClean: boolean;
}

/** Without these, a target is its own path, decoded and clean. */
const NEEDS_READING = /[?#%\uD800-\uDFFF]|\/[/.]/;
const NEEDS_DECODING = /[%\uD800-\uDFFF]/;
const UNCLEAN = /\/\/|\/\.\.?(?:\/|$)/;
// With the `u` flag these see lone surrogates only, never half of a whole pair.
const LONE_SURROGATE = /[\uD800-\uDFFF]/u;
const ENCODED_SLASHES = /\uDFFF/gu;

/** Reads the path of a request target. Gives `undefined` if it has a bad escape or does not start with a slash. */
export function readPath(target: string): RequestPath | undefined {
  if (!target.startsWith("/")) return undefined;
  if (!NEEDS_READING.test(target)) return { text: target, hasEncodedSlash: false, isClean: true };
  const raw = rawPath(target);
  if (!NEEDS_DECODING.test(raw)) return { text: raw, hasEncodedSlash: false, isClean: !UNCLEAN.test(raw) };
  if (LONE_SURROGATE.test(raw)) return undefined;
  const pieces = raw.split(/%2f/i);
  try {
    const text = pieces.map(decodeURIComponent).join(ENCODED_SLASH);
    return { text, hasEncodedSlash: pieces.length > 1, isClean: !UNCLEAN.test(text) };
  } catch {
    return undefined;
  }
}

/** Turns each `ENCODED_SLASH` into `spelling`. */
export function restoreSlashes(text: string, spelling = "/"): string {
  return text.replace(ENCODED_SLASHES, spelling);
}

/** The path of a target, still escaped. */
export function rawPath(target: string): string {
  const end = target.search(/[?#]/);
  return end === -1 ? target : target.slice(0, end);
}

/** The query of a target with its `?`, or `""`. */
export function rawQuery(target: string): string {
  const start = target.indexOf("?");
  if (start === -1) return "";
  const fragment = target.indexOf("#");
  return fragment === -1 ? target.slice(start) : target.slice(start, fragment);
}

/**
 * One spelling for all that the router reads alike: decoded, except for what would be misread as
 * structure (`/ % ? # \`) or would break a log line.
 */
export function canonicalPath(target: string): string {
  const path = readPath(target);
  if (path === undefined) return rawPath(target);
  const text = path.text.replace(/[%?#\\\p{Cc}\u2028\u2029]/gu, encodeURIComponent);
  return path.hasEncodedSlash ? restoreSlashes(text, "%2F") : text;
}

/** Adds the trailing slash that `path` lacks, or drops the one it has. */
export function toggleTrailingSlash(path: string): string {
  return path.endsWith("/") ? path.slice(0, -1) : `${path}/`;
}

/** Removes the empty, `.` and `..` segments of an escaped path. A trailing slash stays. */
export function cleanPath(raw: string): string {
  const kept: string[] = [];
  for (const segment of raw.split("/")) {
    if (/^(?:\.|%2e){2}$/i.test(segment)) kept.pop();
    else if (!/^(?:\.|%2e)?$/i.test(segment)) kept.push(segment);
  }
  return `/${kept.join("/")}${kept.length > 0 && raw.endsWith("/") ? "/" : ""}`;
}

/** A `Location` for an escaped path and query, which no browser can read as another origin. */
export function localLocation(path: string, query: string): string {
  // Browsers read a backslash as a slash, and skip tabs and line breaks.
  const location = (path.replaceAll("\\", "%5C") + query).toWellFormed().replace(/[^!-~]/gu, encodeURIComponent);
  // `//host` would name a host; `/.//host` resolves to the same path on this one.
  return location.startsWith("//") ? `/.${location}` : location;
}

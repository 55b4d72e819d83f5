const token = /^[!#$%&'*+\-.^_`|~0-9A-Za-z]+$/;

/** Whether `text` may name a header, a cookie or a method. */
export function isToken(text: unknown): text is string {
  return typeof text === "string" && token.test(text);
}

/** Writes control characters and line separators as escapes, so that `text` cannot split a line or steer a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) => {
    if (character === "\n") return "\\n";
    return character === "\r" ? "\\r" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** Text less the spaces and tabs at its ends, which is all that HTTP counts as white space; `trim` takes far more. */
export function withoutEdgeSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (text[start] === " " || text[start] === "\t") start++;
  while (end > start && (text[end - 1] === " " || text[end - 1] === "\t")) end--;
  return text.slice(start, end);
}

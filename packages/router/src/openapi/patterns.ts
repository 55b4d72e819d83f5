import type { Part } from "../core/matching/templates/parts.ts";
import { type PatternToken, quote } from "../core/matching/templates/pattern-tokens.ts";

const SPACE = "\\t\\n\\f\\r ";

const POSIX: Readonly<Record<string, string>> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7F",
  blank: "\\t ",
  cntrl: "\\x00-\\x1F\\x7F",
  digit: "0-9",
  graph: "\\x21-\\x7E",
  lower: "a-z",
  print: "\\x20-\\x7E",
  punct: "\\x21-\\x2F\\x3A-\\x40\\x5B-\\x60\\x7B-\\x7E",
  space: "\\t\\n\\v\\f\\r ",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};

const ITEM = /\[:\^?[a-z]+:\]|\\(?:[pPx]\{[^}]*\}|[pP].|x..|[0-7]{1,3}|.)|./gsu;

/** An ECMAScript pattern for just the text that `parts` match, or `undefined` if there is no sure equivalent. */
export function ecmaPattern(parts: readonly Part[]): string | undefined {
  const pieces = parts.map((part, index) => {
    if (typeof part === "string") return quote(part);
    const { tokens } = part.pattern;
    const isSpare = ({ kind, text }: PatternToken, at: number): boolean =>
      kind === "assertion" &&
      ((index === 0 && at === 0 && /^(?:\^|\\A)$/.test(text)) ||
        (index === parts.length - 1 && at === tokens.length - 1 && /^(?:\$|\\z)$/.test(text)));
    const source = joined(tokens.filter((token, at) => !isSpare(token, at)).map(translate));
    return source !== undefined && tokens.some(({ kind }) => kind === "or") ? `(?:${source})` : source;
  });
  const source = joined(pieces);
  try {
    return source === undefined ? undefined : new RegExp(`^${source}$`, "u") && `^${source}$`;
  } catch {
    return undefined;
  }
}

function joined(pieces: readonly (string | undefined)[]): string | undefined {
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

function translate({ kind, text }: PatternToken): string | undefined {
  // A JSON Schema pattern has no flags, and an assertion looks at the text around its variable.
  if (kind === "flags" || kind === "assertion" || (kind === "open" && text !== "(?:")) return undefined;
  if (kind !== "character") return text;
  if (text === ".") return "[^\\n]";
  if (text === "\\s" || text === "\\S") return `[${text === "\\S" ? "^" : ""}${SPACE}]`;
  if (!text.startsWith("[")) return translateItem(text);
  const opening = text.startsWith("[^") ? "[^" : "[";
  const items = text.slice(opening.length, -1).match(ITEM) ?? [];
  const inside = items.map((item, index) => {
    // Beside a set, Go reads a hyphen as itself; ECMAScript could read a range from the set's last character.
    if (item === "-") return /^(?:\[:|\\[dDwWsSpP])/.test(items[index - 1] ?? "") ? "\\-" : "-";
    if (item === "\\-") return item;
    if (item === "\\s") return SPACE;
    if (item.startsWith("[:")) return POSIX[item.slice(2, -2)];
    return /^[$.*+?(){}|]$/.test(item) ? item : translateItem(item);
  });
  return joined([opening, ...inside, "]"]);
}

function translateItem(text: string): string | undefined {
  if (!text.startsWith("\\")) return quote(text);
  if (/^\\(?:[dDwWfnrtv]|x[\da-fA-F]{2})$/.test(text)) return text;
  if (/^\\[^\da-zA-Z]$/.test(text)) return quote(text.slice(1));
  if (text.startsWith("\\x{")) return `\\u${text.slice(2)}`;
  // The category C is left out: only ECMAScript is sure to count unassigned code points in it.
  const [, sign, name] = /^\\([pP])\{?([LMNPSZ][a-z]?|[A-Z]\w{3,})\}?$/.exec(text) ?? [];
  return name === undefined ? undefined : `\\${sign}{${name.length > 2 ? "Script=" : ""}${name}}`;
}

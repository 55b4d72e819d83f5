import { type Key, parse, type Text, type Token } from "path-to-regexp";
import { mergeLiterals, type Part } from "./parts.ts";
import { readPattern } from "./pattern.ts";

type Piece = Text | Key;

/** path-to-regexp's own limit on the combinations of optional groups. */
const MOST_FORMS = 256;

/** Whether a segment starts with `:name` or `*name`, or a brace opens an optional group such as `{/:id}`. */
export function isExpressSyntax(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (depth === 0 && /^(?:\/[:*]["$_\p{ID_Start}]|\{[/.:*-])/u.test(text.slice(index, index + 4))) return true;
    if (character === "\\") index++;
    else if (character === "{") depth++;
    else if (character === "}") depth--;
  }
  return false;
}

/**
 * Reads an Express template into one form for each combination of its optional groups, fullest first.
 * path-to-regexp parses; the matching is ours, so that these routes are indexed and linear like the others.
 */
export function readExpressSyntax(text: string): Part[][] {
  return combinations(tokensOf(text)).map((pieces) => mergeLiterals(pieces.map(toPart)));
}

function tokensOf(text: string): readonly Token[] {
  try {
    return parse(text).tokens;
  } catch (cause) {
    const reason = (cause as Error).message.split(`: ${text}`)[0];
    throw new Error(
      `it is read as Express syntax, which fails (${reason}). Write an optional part as {/:id}, and escape a literal ` +
        "with a backslash; for a pattern, write every variable of the template as {name} or {name:pattern}",
    );
  }
}

function combinations(tokens: readonly Token[]): Piece[][] {
  let forms: Piece[][] = [[]];
  for (const token of tokens) {
    const choices = token.type === "group" ? [...combinations(token.tokens), []] : [[token]];
    forms = forms.flatMap((form) => choices.map((choice) => [...form, ...choice]));
    if (forms.length > MOST_FORMS) throw new Error("it has too many optional groups. Split it into several routes");
  }
  return forms;
}

function toPart(piece: Piece, index: number, pieces: readonly Piece[]): Part {
  if (piece.type === "text") return piece.value;
  const previous = pieces[index - 1];
  if (previous !== undefined && previous.type !== "text") {
    throw new Error(`nothing separates "${previous.name}" from "${piece.name}". Put some text between them`);
  }
  const pattern = readPattern(patternOf(piece, pieces.slice(index + 1)));
  return { name: piece.name, pattern, hasOwnPattern: false, syntax: "express" };
}

/** As in path-to-regexp, the last wildcard and a segment's last parameter take all they can, the others the least. */
function patternOf(key: Key, later: readonly Piece[]): string {
  if (key.type === "wildcard") return later.some(({ type }) => type === "wildcard") ? "[\\w\\W]+?" : "[\\w\\W]+";
  const next = later.find((piece) => piece.type !== "text" || piece.value.includes("/"));
  return next === undefined || next.type === "text" ? "[^/]+" : "[^/]+?";
}

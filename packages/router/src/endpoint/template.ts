/** A variable of a template. */
export interface Hole {
  readonly name: string;
  /** What it matches, in Go's syntax. */
  readonly pattern: string;
}

/** Literal text, a variable, or an optional group. */
export type Piece = string | Hole | readonly Piece[];

const MUX_VARIABLE = /\{([^:{}]+)(?::((?:\\.|[^\\{}]|\{[^{}]*\})+))?\}/gs;
const EXPRESS_TOKEN = /\\(.)|([:*])(?:"((?:\\.|[^\\"])*)"|([$_\p{ID_Start}][$\p{ID_Continue}]*))|./gsu;

/** Whether a path has variables, in either syntax. */
export function isTemplate(path: string): boolean {
  return path.includes("{") || isExpress(path);
}

function isExpress(template: string): boolean {
  const outside = template.replace(MUX_VARIABLE, (variable) => (/^\{[/.*-]/.test(variable) ? variable : "="));
  return /\/[:*]["$_\p{ID_Start}]|\{[/.:*-]/u.test(outside);
}

/**
 * Splits a path template, and leaves finding faults in it to the router. The router's own parser cannot serve here: it
 * brings a regular expression engine several times the size of the whole browser client.
 */
export function piecesOf(template: string): Piece[] {
  if (!isExpress(template)) {
    const split = template.split(MUX_VARIABLE);
    return split.flatMap((text, at): Piece[] =>
      at % 3 === 0 ? [text] : at % 3 === 1 ? [{ name: text, pattern: split[at + 1] ?? "[^/]+" }] : [],
    );
  }
  const open: Piece[][] = [[]];
  for (const [text, escaped, sign, quoted, name] of template.matchAll(EXPRESS_TOKEN)) {
    const closed = text === "}" && open.length > 1 ? open.pop() : undefined;
    const hole = sign && {
      name: name ?? quoted?.replace(/\\(.)/g, "$1") ?? "",
      pattern: sign === "*" ? ".+?" : "[^/]+?",
    };
    if (text === "{") open.push([]);
    else open.at(-1)?.push(closed ?? (hole || (escaped ?? text)));
  }
  return open[0] as Piece[];
}

/** The variables among `pieces`, those of optional groups included. */
export function holesOf(pieces: readonly Piece[]): Hole[] {
  return pieces.flatMap((piece) => (typeof piece === "string" ? [] : "name" in piece ? [piece] : holesOf(piece)));
}

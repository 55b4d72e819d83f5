import type { UrlParams } from "../../core/matching/urls/url.ts";
import { type Hole, holesOf, type Piece, piecesOf } from "../../endpoint/template.ts";
import type { Template } from "../templates.ts";

/** Stands for an escaped slash while a path is checked. */
const SLASH = "\uffff";
const UNCLEAN = /\/\/|\/\.\.?(?:\/|$)/;

/** A path template without the router's parser. A pattern is checked only if JavaScript can read it too. */
export function lightTemplate(text: string): Template {
  const pieces = piecesOf(text);
  const holes = holesOf(pieces);
  const filled = (params: UrlParams) => written(pieces, params).flatMap((piece) => (isText(piece) ? [] : piece.name));
  const fail = (why: string) => new TypeError(`Cannot build a URL for "${text}": ${why}.`);

  const url = (params: UrlParams): string => {
    const parts = written(pieces, params);
    const values = new Map<Hole, string>();
    const texts = parts.map((part, at) => {
      if (isText(part)) return part;
      const value = params[part.name];
      if (value === undefined || value === null) throw fail(`"${part.name}" is missing`);
      const isWritable =
        typeof value === "number" ? Number.isFinite(value) : /string|bigint|boolean/.test(typeof value);
      if (!isWritable || /[\p{Cs}\uffff]/u.test(`${value}`))
        throw fail(`"${part.name}" must be text or a finite number`);
      const next = parts.slice(at + 1).find(isText)?.[0] ?? "";
      const keepsSlashes = matcher([part])?.test(`${value}`) !== false && !UNCLEAN.test(`/${value}${next}`);
      values.set(part, keepsSlashes ? `${value}` : `${value}`.replaceAll("/", SLASH));
      return values.get(part) as string;
    });
    const path = texts.join("");
    if (UNCLEAN.test(path) && !UNCLEAN.test(parts.map((part) => (isText(part) ? part : "x")).join(""))) {
      throw fail('a value would make an empty, "." or ".." segment, which clients and servers remove');
    }
    const whole = matcher(pieces);
    const read = whole?.exec(path)?.groups;
    const unfit =
      holes.find((hole) => values.has(hole) && matcher([hole])?.test(values.get(hole) as string) === false) ??
      holes.find((hole, at) => whole && read?.[`v${at}`] !== values.get(hole));
    if (unfit) throw fail(`"${unfit.name}" does not fit its place, or would be read back differently`);
    return path.replace(/[^\w.~$&+,/:;=@-]+/g, (run) => encodeURIComponent(run.replaceAll(SLASH, "/")));
  };

  /** Matches `some` pieces as the router would, with a group for each variable. */
  const matcher = (some: readonly Piece[]): RegExp | undefined => {
    const source = (piece: Piece): string => {
      if (isText(piece)) return piece.replace(/[$()*+.?[-^{-}]/g, "\\$&");
      if (!("name" in piece)) return `(?:${piece.map(source).join("")})?`;
      return `(?<v${holes.indexOf(piece)}>${piece.pattern})`;
    };
    try {
      return new RegExp(`^${some.map(source).join("")}$`, "su");
    } catch {
      return undefined;
    }
  };
  return { variables: holes.map(({ name }) => name), filled, url };
}

const isText = (piece: Piece): piece is string => typeof piece === "string";

/** As in path-to-regexp, an optional group is written if all of its own variables are given. */
function written(pieces: readonly Piece[], params: UrlParams): (string | Hole)[] {
  const isGiven = (piece: Piece) => isText(piece) || !("name" in piece) || params[piece.name] !== undefined;
  return pieces.flatMap((piece) =>
    isText(piece) || "name" in piece ? [piece] : piece.every(isGiven) ? written(piece, params) : [],
  );
}

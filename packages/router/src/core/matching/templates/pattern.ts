import { backtrackingWays, type CharacterRun, characterRun, nativeCharacter } from "./native-pattern.ts";
import { ENCODED_SLASH } from "./path.ts";
import { type PatternToken, tokenizePattern } from "./pattern-tokens.ts";
import loadRe2 from "./re2.cjs";

/** A variable's pattern, with what the matcher needs to know about it. */
export interface Pattern {
  /** As written, in Go's syntax. */
  readonly source: string;
  readonly tokens: readonly PatternToken[];
  /** For re2js, without capture groups. */
  readonly re2: string;
  /** For a native RegExp; meaningful only if `ways` is finite. */
  readonly native: string;
  /** See `backtrackingWays`. */
  readonly ways: number;
  readonly run: CharacterRun | undefined;
  /** It may match a slash, and so reach past its segment. */
  readonly spans: boolean;
  /** It has an anchor or a word boundary, and so depends on the text around it. */
  readonly looksAround: boolean;
}

// Tables repeat a few patterns many times over, and a `Pattern` never changes.
const known = new Map<string, Pattern>();

/** Reads a pattern in Go's syntax. Throws re2js's error if it is not valid. */
export function readPattern(source: string): Pattern {
  const pattern = known.get(source) ?? analyze(source);
  known.set(source, pattern);
  return pattern;
}

function analyze(source: string): Pattern {
  const tokens = tokenizePattern(source);
  const ways = backtrackingWays(tokens);
  if (ways === Infinity) loadRe2().compile(source);
  let re2 = "";
  let native = "";
  let spans = false;
  for (const { kind, text } of tokens) {
    const spelling = (kind === "character" && nativeCharacter(text)) || text;
    const takesSlash = kind === "character" && matchesCharacter(text, "/");
    // Patterns see decoded text, so whatever accepts a slash accepts an encoded one.
    const widen = takesSlash && !matchesCharacter(text, ENCODED_SLASH);
    re2 += widen ? `(?:${text}|\\x{DFFF})` : text;
    native += widen ? `(?:${spelling}|\\uDFFF)` : spelling;
    spans ||= takesSlash;
  }
  const looksAround = tokens.some(({ kind }) => kind === "assertion");
  return { source, tokens, re2, native, ways, run: characterRun(tokens), spans, looksAround };
}

function matchesCharacter(token: string, character: string): boolean {
  if ([...token].length === 1) return token === "." || token === character;
  const native = nativeCharacter(token);
  return native === undefined ? loadRe2().compile(token).matches(character) : new RegExp(native, "u").test(character);
}

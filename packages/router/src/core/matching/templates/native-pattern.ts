import { boundsOf, type PatternToken } from "./pattern-tokens.ts";

/** What an unbounded repeat counts for in `backtrackingWays`. */
const UNBOUNDED = 1000;

/** Leaves room for one unbounded repeat and a few dozen fixed choices, never for two such repeats in a row. */
export const MOST_WAYS = 32 * UNBOUNDED;

const RE2_REPEAT_LIMIT = 1000;
const PLAIN_CHARACTER = /^(?:[^\\[\]{}]|\\[dDwW\\^$.*+?()[\]{}|/])$/u;
const PLAIN_CLASS = /^\[\^?(?:[^\\[\]]|\\[dDwW\\^$.*+?()[\]{}|/-])+\]$/u;

/** The JavaScript spelling of a `character` token, if the two syntaxes are sure to agree on it. */
export function nativeCharacter(text: string): string | undefined {
  if (text === ".") return "[^\\n]";
  if (text === "\\-") return "-";
  if (text === "[^]" || !(PLAIN_CHARACTER.test(text) || PLAIN_CLASS.test(text))) return undefined;
  try {
    new RegExp(text, "u");
    return text;
  } catch {
    return undefined;
  }
}

/**
 * A bound on the ways in which a backtracking engine can try the pattern. `Infinity` for anything beyond plain
 * characters, their repeats, and alternatives; so a finite answer also shows that the pattern is valid.
 */
export function backtrackingWays(tokens: readonly PatternToken[]): number {
  const enclosing: { earlier: number; current: number }[] = [];
  let group = { earlier: 0, current: 1 };
  for (const [index, { kind, text }] of tokens.entries()) {
    if (kind === "character" && nativeCharacter(text) !== undefined) continue;
    if (kind === "repeat" && tokens[index - 1]?.kind === "character") {
      group.current *= repeatWays(text);
    } else if (kind === "or") {
      group = { earlier: group.earlier + group.current, current: 1 };
    } else if (text === "(?:") {
      enclosing.push(group);
      group = { earlier: 0, current: 1 };
    } else {
      const outer = kind === "close" ? enclosing.pop() : undefined;
      if (outer === undefined) return Infinity;
      outer.current *= group.earlier + group.current;
      group = outer;
    }
  }
  return enclosing.length === 0 ? group.earlier + group.current : Infinity;
}

function repeatWays(repeat: string): number {
  const [least, most] = boundsOf(repeat);
  if (least > most || least > RE2_REPEAT_LIMIT) return Infinity;
  if (most === Infinity) return UNBOUNDED;
  return most > RE2_REPEAT_LIMIT ? Infinity : most - least + 1;
}

/** A run of ASCII characters from one set, such as `[0-9]+`, which a loop checks faster than any RegExp. */
export interface CharacterRun {
  /** 1 at the code of each character allowed. */
  readonly allowed: Uint8Array;
  readonly least: number;
  readonly most: number;
}

/** Reads a valid pattern as a `CharacterRun`, if it is one. */
export function characterRun(tokens: readonly PatternToken[]): CharacterRun | undefined {
  const [set, repeat, ...rest] = tokens;
  if (set?.kind !== "character" || repeat?.kind !== "repeat" || rest.length > 0) return undefined;
  const native = nativeCharacter(set.text);
  if (native === undefined || /^\[\^|\\[DW]|[^ -~]/.test(native)) return undefined;
  const member = new RegExp(native, "u");
  const [least, most] = boundsOf(repeat.text);
  const allowed = Uint8Array.from({ length: 128 }, (_, code) => Number(member.test(String.fromCharCode(code))));
  return { allowed, least, most };
}

/** A piece of a pattern in Go's syntax. Joined, the tokens match what the pattern does, and capture nothing. */
export interface PatternToken {
  /** A `character` matches exactly one: a literal, an escape, a class or a dot. */
  readonly kind: "character" | "repeat" | "open" | "close" | "or" | "flags" | "assertion";
  readonly text: string;
}

const ESCAPE = String.raw`\\(?:[pPx]\{[^}]*\}|[pP].|x..|[0-7]{1,3}|.)`;
const CLASS = String.raw`\[\^?\]?(?:\[:\^?[a-z]+:\]|${ESCAPE}|[^\]])*\]`;
const TOKEN = new RegExp(
  [
    String.raw`\\Q(?<quoted>.*?)(?:\\E|$)`,
    String.raw`(?<assertion>[$^]|\\[AzbB])`,
    String.raw`(?<repeat>(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??)`,
    String.raw`(?<flags>\(\?[imsU-]*\))`,
    String.raw`(?<open>\(\?[imsU-]*:)`,
    String.raw`(?<capture>\((?:\?P?<\w+>)?)`,
    String.raw`(?<close>\))`,
    String.raw`(?<or>\|)`,
    `${CLASS}|${ESCAPE}|.`,
  ].join("|"),
  "gsu",
);
const KINDS = ["assertion", "repeat", "flags", "open", "close", "or"] as const;

/** Splits a pattern into tokens. It does not judge whether the pattern is valid. */
export function tokenizePattern(source: string): PatternToken[] {
  return [...source.matchAll(TOKEN)].flatMap(({ 0: text, groups = {} }): PatternToken[] => {
    if (groups.quoted !== undefined) return [...groups.quoted].map((one) => ({ kind: "character", text: quote(one) }));
    if (groups.capture !== undefined) return [{ kind: "open", text: "(?:" }];
    return [{ kind: KINDS.find((kind) => groups[kind] !== undefined) ?? "character", text }];
  });
}

/** Escapes literal text, in a way that Go's syntax and JavaScript's read alike. */
export function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** The fewest and the most times that a `repeat` token allows. */
export function boundsOf(repeat: string): readonly [least: number, most: number] {
  if (repeat.startsWith("*")) return [0, Infinity];
  if (repeat.startsWith("+")) return [1, Infinity];
  if (repeat.startsWith("?")) return [0, 1];
  const [least, most = least] = repeat.slice(1, repeat.indexOf("}")).split(",");
  return [Number(least), most === "" ? Infinity : Number(most)];
}

const WORDS: ReadonlyMap<string, boolean> = new Map([
  ...["true", "on", "yes", "1", "t"].map((word) => [word, true] as const),
  ...["false", "off", "no", "0", "f"].map((word) => [word, false] as const),
]);

export function booleanFromText(text: string): boolean | undefined {
  return WORDS.get(text) ?? WORDS.get(text.trim().toLowerCase());
}

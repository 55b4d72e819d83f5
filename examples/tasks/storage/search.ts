/** Whether a row has the text `:search`. Unlike LIKE, `instr` has no wildcards and reads past a NUL character. */
export const hasSearchText = "instr(search_text, :search) > 0";

/** Text as it is kept for searching. SQLite folds the letter case of ASCII only, so it is folded here. */
export function searchText(...texts: readonly string[]): string {
  // Lower case has two sigmas, chosen by their place in a word, which a part of a word does not keep.
  return texts.join("\n").toLowerCase().replaceAll("ς", "σ").normalize();
}

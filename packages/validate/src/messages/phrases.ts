/** A wording that has words for every variant. */
export type Phrase = (param: unknown, variant: string | undefined) => string;

/** A word such as "or", or a function that chooses it by the word that follows. */
export type Conjunction = string | ((next: string) => string);

/** Joins words as prose does: `a, b or c`. */
export function joinWords(words: unknown, conjunction: Conjunction): string {
  const list: readonly unknown[] = Array.isArray(words) ? words : [words];
  if (list.length < 2) return list.join("");
  const last = String(list.at(-1));
  return `${list.slice(0, -1).join(", ")} ${typeof conjunction === "string" ? conjunction : conjunction(last)} ${last}`;
}

/** Puts text in quotation marks, so that a space or a comma in it can be seen. */
export function show(value: unknown): string {
  return typeof value === "string" ? `"${value}"` : String(value);
}

/** Lists values, each as `show` gives it. */
export function showAll(values: unknown, conjunction: Conjunction): string {
  return joinWords([values].flat().map(show), conjunction);
}

/** A count with its noun: `1 item`, `2 items`. */
export function count(amount: unknown, one: string, many: string): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** A size in the largest unit that divides it. */
export function showBytes(size: unknown): string {
  const bytes = Number(size);
  for (const [unit, power] of [
    ["GiB", 30],
    ["MiB", 20],
    ["KiB", 10],
  ] as const) {
    if (bytes > 0 && bytes % 2 ** power === 0) return `${bytes / 2 ** power} ${unit}`;
  }
  return count(bytes, "byte", "bytes");
}

/** Joins messages as choices and says their shared opening once: `must be an IP address or a host name`. */
export function joinChoices(messages: unknown, opening: string, conjunction: Conjunction): string {
  const list = [...new Set([messages].flat().map(String))];
  if (!list.every((message) => message.startsWith(opening))) return joinWords(list, conjunction);
  return (
    opening +
    joinWords(
      list.map((message) => message.slice(opening.length)),
      conjunction,
    )
  );
}

/** Words the `[field, value, field, value]` parameter of `required_if` and its relatives. */
export function joinConditions(param: unknown, verb: string, conjunction: Conjunction): string {
  const words = [param].flat();
  const conditions: string[] = [];
  for (let index = 0; index < words.length; index += 2)
    conditions.push(`${words[index]} ${verb} ${show(words[index + 1])}`);
  return joinWords(conditions, conjunction);
}

/** A Go time layout as an example of itself: `Z07:00` stands for a zone, and `_2` for a padded day. */
export function showLayout(layout: unknown): string {
  return String(layout)
    .replace(/Z07(?::?00)*/, "Z")
    .replace(/_+2(?!006)/, "2");
}

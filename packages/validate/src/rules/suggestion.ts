function distance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let i = 0; i < left.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < right.length; j++) {
      const replaced = (row[j] as number) + (left[i] === right[j] ? 0 : 1);
      next.push(Math.min(replaced, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    row = next;
  }
  return row[right.length] as number;
}

function sortLetters(name: string): string {
  return [...name].sort().join("");
}

/** The known name that takes the fewest edits to reach from a misspelt one. */
export function nearest(name: string, known: Iterable<string>): string {
  const wanted = name.trim().toLowerCase();
  let best = "";
  let lowest = Infinity;
  for (const candidate of known) {
    // Swapped letters are one slip, though they count as two edits.
    const swapped = sortLetters(candidate) === sortLetters(wanted);
    const cost = distance(wanted, candidate.toLowerCase()) - (swapped ? 1.5 : 0);
    if (cost < lowest) [best, lowest] = [candidate, cost];
  }
  return best;
}

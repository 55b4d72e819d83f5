/** Ranges past this many are ignored; browsers send a handful. */
const mostRanges = 32;

/**
 * Chooses among `offered` language tags by an `Accept-Language` header. A range takes the same tag, else a
 * broader one (`es-MX` takes `es`), else another of its language (`pt` takes `pt-BR`). The first is the default.
 */
export function chooseLanguage(header: string | undefined, offered: readonly [string, ...string[]]): string {
  if (header === undefined) return offered[0];
  const ranges = header.toLowerCase().split(",", mostRanges).map(parseRange);
  const refused = ranges.filter(({ quality }) => quality === 0).map(({ range }) => range);
  const wanted = ranges.filter(({ quality }) => quality > 0).sort((one, other) => other.quality - one.quality);

  for (const { range } of wanted) {
    let best: string | undefined;
    let bestFit = 0;
    for (const tag of offered) {
      const lower = tag.toLowerCase();
      const isRefused = lower !== range && refused.some((broader) => covers(broader, lower));
      const fit = isRefused ? 0 : fitOf(range, lower);
      if (fit > bestFit) [best, bestFit] = [tag, fit];
    }
    if (best !== undefined) return best;
  }
  return offered.find((tag) => !refused.some((range) => covers(range, tag.toLowerCase()))) ?? offered[0];
}

function parseRange(item: string): { range: string; quality: number } {
  const [range = "", weight = ""] = item.split(";", 2).map((part) => part.trim());
  return { range, quality: weight.startsWith("q=") ? Math.min(Number(weight.slice(2)), 1) : 1 };
}

function covers(broader: string, narrower: string): boolean {
  return narrower === broader || narrower.startsWith(`${broader}-`);
}

function fitOf(range: string, tag: string): number {
  if (covers(tag, range)) return 2 + tag.length;
  if (covers(range, tag)) return 2;
  return range === "*" || range.split("-", 1)[0] === tag.split("-", 1)[0] ? 1 : 0;
}

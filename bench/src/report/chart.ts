export interface Group {
  readonly title: string;
  readonly bars: readonly { readonly label: string; readonly value: number; readonly ours: boolean }[];
}

const WIDTH = 720;
const LABELS = 130;
const ROW = 22;

/** Horizontal bars of requests a second, on one scale. */
export function chart(groups: readonly Group[]): string {
  const scale = (WIDTH - LABELS - 80) / Math.max(...groups.flatMap(({ bars }) => bars.map(({ value }) => value)));
  const marks: string[] = [];
  let y = 6;
  for (const { title, bars } of groups) {
    y += ROW;
    marks.push(`<text x="12" y="${y}" font-weight="bold">${title}, requests a second</text>`);
    for (const { label, value, ours } of bars) {
      y += ROW;
      const width = Math.round(value * scale);
      marks.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${width}" height="17" fill="${ours ? "#1f5fbf" : "#b4bac2"}"/>`,
        `<text x="${LABELS + width + 6}" y="${y}">${Math.round(value).toLocaleString("en")}</text>`,
      );
    }
    y += 12;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 6}" font-family="sans-serif" font-size="13" fill="#1c2024">`,
    "<title>Requests a second, by contender</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...marks,
    "</svg>\n",
  ].join("\n");
}

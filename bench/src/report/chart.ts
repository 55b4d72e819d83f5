export interface Bar {
  readonly label: string;
  readonly ratio: number;
}

const WIDTH = 720;
const LABELS = 230;
const ROW = 24;

/** Horizontal bars of our rate over Fastify's, with a line where the two are equal. */
export function chart(bars: readonly Bar[]): string {
  const scale = (WIDTH - LABELS - 60) / Math.max(1, ...bars.map(({ ratio }) => ratio));
  const height = (bars.length + 1) * ROW + 14;
  const even = LABELS + Math.round(scale);
  const marks = bars.flatMap(({ label, ratio }, row) => {
    const y = (row + 2) * ROW;
    const width = Math.round(ratio * scale);
    return [
      `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${label}</text>`,
      `<rect x="${LABELS}" y="${y - 13}" width="${width}" height="17" fill="${ratio < 1 ? "#b4bac2" : "#1f5fbf"}"/>`,
      `<text x="${Math.max(even, LABELS + width) + 6}" y="${y}">${ratio.toFixed(2)}×</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#1c2024">`,
    "<title>Requests a second, as a multiple of Fastify's</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...marks,
    `<line x1="${even}" x2="${even}" y1="${ROW + 4}" y2="${height - 4}" stroke="#1c2024" stroke-dasharray="3"/>`,
    `<text x="${even}" y="${ROW - 2}" text-anchor="middle">Fastify</text>`,
    "</svg>\n",
  ].join("\n");
}

export const STATES = ["open", "done"] as const;

export interface Row {
  id: number;
  title: string;
  state: (typeof STATES)[number];
  urgent: boolean;
  hours: number;
  updated: Date;
  labels: string[];
  owner: { id: number; name: string };
}

const rows = Array.from(
  { length: 100 },
  (_, row): Row => ({
    id: 1000 + row,
    title: `Review the plan for week ${row}`,
    state: row % 3 === 0 ? "done" : "open",
    urgent: row % 5 === 0,
    hours: (row % 16) / 2,
    updated: new Date(1_750_000_000_000 + row * 86_523_457),
    labels: ["planning", `team-${row % 7}`],
    owner: { id: row % 11, name: "Ada Lovelace" },
  }),
);

/** Stands for the database. */
export function pageOf({ page, size }: { page: number; size: number }): Row[] {
  return rows.slice((page - 1) * size, page * size);
}

import { Problem } from "@silverback/router";

/** The 404 for an id that nothing has. */
export function missing(kind: "project" | "task" | "attachment on task", id: number): Problem {
  return new Problem(404, { detail: `There is no ${kind} ${id}.` });
}

import type { Issue } from "./issue.ts";

/** Groups messages by field, in a plain object on which `__proto__` and `constructor` are names like any other. */
export function groupByField(issues: readonly Issue[]): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { field, message } of issues) {
    const messages = groups.get(field);
    if (messages === undefined) groups.set(field, [message]);
    else messages.push(message);
  }
  return Object.fromEntries(groups);
}

/** One line for a log: `deadline: must be less than interval; name: is required`. */
export function summarize(issues: readonly Issue[]): string {
  let line = "";
  for (const { field, message } of issues) {
    if (line !== "") line += "; ";
    line += field === "" ? message : `${field}: ${message}`;
  }
  return line;
}

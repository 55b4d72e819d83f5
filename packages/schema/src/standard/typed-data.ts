import type { Run } from "../run/run.ts";
import { InexactNumber } from "../scalars/numbers.ts";
import { isRecord } from "../types/type.ts";

/** Reports what another library would let through unseen: a number that was not kept, and a key that reaches a prototype. */
export function screen(data: unknown, run: Run): void {
  if (data instanceof InexactNumber) run.fail({ rule: "type", param: "number", variant: "inexact" });
  if (!Array.isArray(data) && !isRecord(data)) return;
  for (const [key, value] of Object.entries(data)) {
    const mark = run.count;
    if (key === "__proto__") run.fail({ rule: "type", param: "map", variant: "key" });
    else screen(value, run);
    if (run.count !== mark) run.nest(mark, key, Infinity);
  }
}

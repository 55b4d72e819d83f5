import type { Context } from "../request/context.ts";
import type { Handler } from "./handlers.ts";

export function givingWay(handler: Handler, hasContent: (ctx: Context) => Promise<boolean>): Handler {
  return Object.assign(handler, { hasContent });
}

import type { Context } from "../request/context.ts";
import type { Handler } from "./handlers.ts";

/** Whether a handler has something of its own for a GET or HEAD. */
export type ContentTest = (ctx: Context) => Promise<boolean>;

export function givingWay(handler: Handler, hasContent: ContentTest): Handler {
  return Object.assign(handler, { hasContent });
}

/** The test of a handler that gives way. */
export function contentTestOf(handler: Handler): ContentTest | undefined {
  const hasContent = (handler as { hasContent?: ContentTest } | undefined)?.hasContent;
  return typeof hasContent === "function" ? async (ctx) => hasContent(ctx) : undefined;
}

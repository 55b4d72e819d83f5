import type { Context } from "../request/context.ts";
import type { Handler } from "./handlers.ts";

/** Whether a handler has something of its own for a GET or HEAD. */
export type ContentTest = (ctx: Context) => Promise<boolean>;

const contentTests = new WeakMap<Handler, ContentTest>();

/**
 * Marks a handler that only serves content. As a catch-all, it then leaves the paths of earlier routes to their 405 and
 * OPTIONS answers, except for a GET or HEAD that it has content for: a page may share its path with a form's POST.
 */
export function givingWay(handler: Handler, hasContent: ContentTest): Handler {
  contentTests.set(handler, hasContent);
  return handler;
}

/** The test of a handler that gives way. */
export function contentTestOf(handler: Handler): ContentTest | undefined {
  return contentTests.get(handler);
}

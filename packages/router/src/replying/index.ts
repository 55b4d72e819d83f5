export type { CookieOptions } from "./cookie.ts";
export { type ReplyInit, reply } from "./factories.ts";
export { type Html, html } from "./html.ts";
export { type CursorMeta, cursorMeta, type PageMeta, pageMeta } from "./paging.ts";
export { Problem, type ProblemOptions } from "./problem.ts";
export { Reply } from "./reply.ts";

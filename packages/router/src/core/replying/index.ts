export type { CookieOptions } from "./cookie.ts";
export { type ReplyInit, reply } from "./factories.ts";
export type { HeaderValues } from "./headers.ts";
export { type Html, type HtmlValue, html } from "./html.ts";
export { type CursorMeta, cursorMeta, type PageMeta, pageMeta } from "./paging.ts";
export { Problem, type ProblemOptions } from "./problem.ts";
export type { StreamSource } from "./producer.ts";
export { Reply, type ReplyStream } from "./reply.ts";
export type { ReplyHeaders } from "./reply-headers.ts";

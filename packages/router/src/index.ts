// A request flows one way, and each folder is a stage of it:
//
//   serving → matching → dispatching (middleware, handler) → binding → replying → serving
//
// `routing` holds what an application declares, and `request` what a handler reads.

export * from "./binding/index.ts";
export type { Answer, ErrorHandler, Handler, Middleware, Next } from "./dispatching/handlers.ts";
export type { MatchedRoute, RouteInfo, RouteVariable } from "./matching/route-info.ts";
export type { Params } from "./matching/template-types.ts";
export type { UrlParams } from "./matching/url.ts";
export * from "./replying/index.ts";
export type { Context } from "./request/context.ts";
export { type ContextKey, contextKey } from "./request/context-key.ts";
export type { ResponseDescription, RouteDescription } from "./routing/documentation.ts";
export type { RouterOptions } from "./routing/options.ts";
export type { Route } from "./routing/route.ts";
export { type RouteMatch, Router } from "./routing/router.ts";
export * from "./serving/index.ts";

// A request flows one way through the folders of `core`:
//
//   serving → dispatching (matching, middleware, handler) → binding → replying → serving
//
// `routing` holds what an application declares, `request` what arrived, and `context` what a handler reads.
// The folders beside `core` are the optional subpaths, but for `arguments`, whose checks every part uses.

export * from "./core/binding/index.ts";
export type { Context } from "./core/context/context.ts";
export { type ContextKey, contextKey } from "./core/context/context-key.ts";
export type { Answer, ErrorHandler, Handler, Middleware, Next } from "./core/dispatching/handlers.ts";
export type { ResponseDescription, RouteDescription } from "./core/endpoints/documentation.ts";
export type { MatchedRoute, RouteInfo, RouteVariable } from "./core/matching/tables/route-info.ts";
export type { Params } from "./core/matching/templates/template-types.ts";
export type { UrlParams } from "./core/matching/urls/url.ts";
export * from "./core/replying/index.ts";
export type { NodeObjects } from "./core/request/incoming.ts";
export type { RouterOptions } from "./core/routing/options.ts";
export type { Route } from "./core/routing/route.ts";
export { type RouteMatch, Router } from "./core/routing/router.ts";
export * from "./core/serving/index.ts";

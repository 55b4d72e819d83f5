import type { RequestContext } from "../context/context.ts";
import { cleanPath, localLocation, rawPath, rawQuery, toggleTrailingSlash } from "../matching/templates/path.ts";
import { reply } from "../replying/factories.ts";
import type { Handler, Middleware } from "./handlers.ts";

const NOT_FOUND = reply.problem(404);

/** The default answer when no route matches. */
export const notFound: Handler = () => NOT_FOUND;

/** The default answer when routes match all but the method. */
export const methodNotAllowed: Handler = () => reply.problem(405);

/** The answer to a path that cannot be decoded. */
export const badPath: Handler = () =>
  reply.problem(400, { detail: 'The path must start with "/", and its escapes must be valid UTF-8.' });

/** The answer to OPTIONS when no route takes it. */
export const options: Handler = (ctx) => reply.noContent().header("allow", ctx.allowedMethods?.join(", ") ?? "");

/** Stands in for the handler that a route lacks. */
export const noHandler: Handler = ({ route }) => {
  throw new Error(`The route "${route?.template}" has no handler. Give it one with handler(), or mark it buildOnly().`);
};

/** Adds `Allow`, unless the reply has its own. */
export const addAllow: Middleware = async (ctx, next) => {
  const answer = await next();
  return answer.headers.has("allow") ? answer : answer.header("allow", ctx.allowedMethods?.join(", ") ?? "");
};

/** Redirects to the same path without its empty, `.` and `..` segments. */
export const toCleanPath = redirecting(cleanPath);

/** Redirects to the same path with or without its trailing slash. */
export const toToggledSlash = redirecting(toggleTrailingSlash);

function redirecting(change: (path: string) => string): Handler {
  return (ctx) => {
    const { incoming, settings } = ctx as RequestContext;
    const path = settings.basePath + change(rawPath(incoming.target));
    return reply.redirect(localLocation(path, rawQuery(incoming.target)), 308);
  };
}

import { cleanPath, localLocation, rawPath, rawQuery, toggleTrailingSlash } from "../matching/templates/path.ts";
import { reply } from "../replying/factories.ts";
import type { Reply } from "../replying/reply.ts";
import { allowedMethodsOf, type Context, incomingOf } from "../request/context.ts";

/** The default answer when no route matches. */
export function notFound(): Reply {
  return reply.problem(404);
}

/** The default answer when routes match all but the method. */
export function methodNotAllowed(): Reply {
  return reply.problem(405);
}

/** The answer to a path that cannot be decoded. */
export function badPath(): Reply {
  return reply.problem(400, { detail: 'The path must start with "/", and its escapes must be valid UTF-8.' });
}

/** The answer to OPTIONS when no route takes it. */
export function options(ctx: Context): Reply {
  return withAllow(reply.noContent(), ctx);
}

/** Adds `Allow`, unless the reply has its own. */
export function withAllow(answer: Reply, ctx: Context): Reply {
  if (answer.header("allow") !== undefined) return answer;
  return answer.header("allow", (allowedMethodsOf(ctx) ?? []).join(", "));
}

/** Redirects to the same path without its empty, `.` and `..` segments. */
export function toCleanPath(ctx: Context): Reply {
  return redirect(ctx, cleanPath);
}

/** Redirects to the same path with or without its trailing slash. */
export function toToggledSlash(ctx: Context): Reply {
  return redirect(ctx, toggleTrailingSlash);
}

function redirect(ctx: Context, change: (path: string) => string): Reply {
  const { target } = incomingOf(ctx);
  return reply.redirect(localLocation(change(rawPath(target)), rawQuery(target)), 308);
}

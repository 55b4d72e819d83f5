import { readPath } from "../core/matching/templates/path.ts";
import { type Context, incomingOf } from "../core/request/context.ts";

/**
 * The decoded part of the request's path that names a file: `/css/site.css`, or `""` for the prefix itself.
 * Gives `undefined` if the path has an encoded slash, which a file system would take for a real one.
 */
export function requestedPath(ctx: Context): string | undefined {
  const path = readPath(incomingOf(ctx).target);
  if (path === undefined || path.hasEncodedSlash) return undefined;
  if (ctx.route === undefined) return path.text;

  const { paths, prefix, variables } = ctx.route.info();
  const fill = (form: string) =>
    form.replace(/\{([^{}]+)\}/g, (hole, name) => {
      const isVariable = variables.some((variable) => variable.name === name);
      // No path holds the mark of an encoded slash here, so a form that needs an absent variable fits none.
      return isVariable ? (ctx.params[name] ?? "\uDFFF") : hole;
    });

  const index = paths.findIndex((form) => (prefix ? path.text.startsWith(fill(form)) : path.text === fill(form)));
  const form = paths[index] ?? paths[0] ?? "/";
  // On a whole path, such as /files/{rest:.*} or /favicon.ico, the last segment of the template is the file.
  const mount = prefix || index > 0 ? form : form.slice(0, form.lastIndexOf("/"));
  return path.text.slice(fill(mount).replace(/\/$/, "").length);
}

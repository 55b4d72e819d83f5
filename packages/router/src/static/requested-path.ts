import type { Context } from "../index.ts";

/**
 * The decoded part of the request's path that names a file: `/css/site.css`, or `""` for the prefix itself.
 * Gives `undefined` if the path has an encoded slash, which a file system would take for a real one.
 */
export function requestedPath(ctx: Context): string | undefined {
  if (ctx.path.includes("%2F")) return undefined;
  const path = decodeURIComponent(ctx.path);
  if (ctx.route === undefined) return path;

  const { paths, prefix, variables } = ctx.route.info();
  const fill = (form: string) =>
    form.replace(/\{([^{}]+)\}/g, (hole, name) => {
      const isVariable = variables.some((variable) => variable.name === name);
      // No path holds the mark of an encoded slash here, so a form that needs an absent variable fits none.
      return isVariable ? (ctx.params[name] ?? "\uDFFF") : hole;
    });

  const index = paths.findIndex((form) => (prefix ? path.startsWith(fill(form)) : path === fill(form)));
  const form = paths[index] ?? paths[0] ?? "/";
  // On a whole path, such as /files/{rest:.*} or /favicon.ico, the last segment of the template is the file.
  const mount = prefix || index > 0 ? form : form.slice(0, form.lastIndexOf("/"));
  return path.slice(fill(mount).replace(/\/$/, "").length);
}

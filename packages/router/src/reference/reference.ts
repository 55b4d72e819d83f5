import { type Context, type Reply, type Route, type Router, reply } from "../index.ts";
import { type OpenApiDocument, type OpenApiOptions, openapi } from "../openapi/index.ts";
import { swaggerAssets } from "./assets.ts";
import { originsIn } from "./origins.ts";
import { pageReply } from "./page.ts";

/** The options of `openapi`, and where to serve what. */
export interface ReferenceOptions extends OpenApiOptions {
  /** Of the page, `/docs` by default. Its script and styles are under `assets` below it. */
  readonly path?: string;
  /** Of the document, `/openapi.json` by default. */
  readonly documentPath?: string;
}

/**
 * Serves a router's OpenAPI document, and a page on which to read and try it, from the optional peer `swagger-ui-dist`.
 * Gives the route that leads to both, for middleware such as a guard.
 *
 * @example serveReference(router, { title: "Tasks", version: "1.0.0" }); // GET /docs, GET /openapi.json
 */
export function serveReference<Variables extends object>(
  router: Router<Variables>,
  options: ReferenceOptions,
): Route<Variables> {
  const { path = "/docs", documentPath = "/openapi.json", ...rest } = { ...options };
  checkPath("path", path);
  checkPath("documentPath", documentPath);
  // Made now so that a mistake throws here, and again for the first request, which then has the later routes too.
  openapi(router, rest);
  let made: Served | undefined;
  const document = (): Served => (made ??= served(openapi(router, rest)));

  const { handlers, version } = swaggerAssets();
  const assetPath = (name: string): string => `${path.replace(/\/$/, "")}/assets/${name}`;
  const route = (router as Router).pathPrefix("/").describe({ hidden: true });
  const pages = route.subrouter();
  pages.get(documentPath, () => document().reply);
  for (const [name, handler] of handlers) pages.get(assetPath(name), handler);
  pages.get(path, (ctx) => {
    const top = topFrom(ctx, path);
    return pageReply({
      title: rest.title,
      document: top + documentPath,
      styles: `${top}${assetPath("swagger-ui.css")}?v=${version}`,
      script: `${top}${assetPath("swagger-ui-bundle.js")}?v=${version}`,
      origins: document().origins,
    });
  });
  return route as Route<Variables>;
}

/** What requests need of the document. */
interface Served {
  readonly reply: Reply;
  readonly origins: ReturnType<typeof originsIn>;
}

function served(document: OpenApiDocument): Served {
  return { reply: reply.json(document), origins: originsIn(document) };
}

/** The way from the page up to its router. It is relative, so it holds under any mount or proxy. */
function topFrom(ctx: Context<object>, path: string): string {
  const segments = path.split("/").filter(Boolean).length;
  const levels = ctx.path.endsWith("/") ? segments : segments - 1;
  if (levels < 0) return `./${encodeURIComponent(ctx.path.slice(ctx.path.lastIndexOf("/") + 1))}`;
  return `.${"/..".repeat(levels)}`;
}

function checkPath(option: string, path: unknown): void {
  if (typeof path === "string" && /^\/[\w.~/-]*$/.test(path) && !path.includes("//")) return;
  throw new TypeError(
    `serveReference()'s ${option} must be a plain path such as "/docs", not ${JSON.stringify(path)}.`,
  );
}

import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import { type Context, type Handler, Problem, reply } from "../index.ts";
import { fileReply } from "./file-reply.ts";
import { isServable, kindOf } from "./folder.ts";
import { requestedPath } from "./requested-path.ts";

/** How `staticFiles` serves its folder. */
export interface StaticFilesOptions {
  /** The file that stands for a folder, `index.html` by default; or `false` for none. Folders are never listed. */
  readonly index?: string | false;
  /** The file for a page that does not exist, as a single-page application needs: `"index.html"`. */
  readonly fallback?: string;
  /** Seconds for which a file may be cached without asking again. 0 by default, and always for an index or fallback. */
  readonly maxAge?: number;
  /** Tells browsers that a file never changes within its `maxAge`. For names that hold a hash. */
  readonly immutable?: boolean;
}

const allow = "GET, HEAD, OPTIONS";
const askAgain = "public, max-age=0";

/**
 * A handler that serves a folder. It never serves a dotfile, or anything outside the folder, even through a link.
 *
 * @example router.pathPrefix("/assets").handler(staticFiles("public"));
 */
export function staticFiles(folder: string | URL, options: StaticFilesOptions = {}): Handler {
  checkOptionNames("staticFiles", options, ["index", "fallback", "maxAge", "immutable"]);
  const { index = "index.html", fallback, maxAge = 0, immutable = false } = options;
  const root = checkedRoot(folder);
  const indexPath = index === false ? undefined : checkedName("index", index);
  const fallbackPath = fallback === undefined ? undefined : checkedName("fallback", fallback);
  if (fallbackPath !== undefined && !statSync(root + fallbackPath, { throwIfNoEntry: false })?.isFile()) {
    throw new TypeError(`staticFiles's fallback "${fallback}" is not a file in ${root}.`);
  }
  checkWholeNumber("staticFiles's maxAge, in seconds,", maxAge, 0);
  if (immutable && maxAge === 0) throw new TypeError("staticFiles's immutable needs a maxAge, such as 31536000.");
  const cacheControl = `public, max-age=${maxAge}${immutable ? ", immutable" : ""}`;

  /** The path of the file that answers for `path`. */
  async function find(path: string): Promise<string | undefined> {
    const kind = await kindOf(root, path);
    if (kind === "file") return path.endsWith("/") ? undefined : path;
    if (kind === undefined || indexPath === undefined) return undefined;
    const file = path.replace(/\/$/, "") + indexPath;
    return (await kindOf(root, file)) === "file" ? file : undefined;
  }

  /** Asked at another route's path, where the fallback is only for a browser that opens a page. */
  async function hasContent(ctx: Context): Promise<boolean> {
    const path = requestedPath(ctx);
    if (path === undefined || !isServable(path)) return false;
    if (fallbackPath !== undefined && ctx.header("accept")?.includes("text/html")) return true;
    return (await find(path)) !== undefined;
  }

  const handler: Handler = async (ctx) => {
    const path = requestedPath(ctx);
    if (path === undefined || !isServable(path)) throw new Problem(404);
    const file = await find(path);
    const isRead = ctx.method === "GET" || ctx.method === "HEAD";

    if (file === undefined) {
      if (fallbackPath === undefined || !isRead) throw new Problem(404);
      if (!wantsPage(ctx, path) || (await kindOf(root, fallbackPath)) !== "file") {
        throw new Problem(404, { headers: { vary: "Accept" } });
      }
      return (await fileReply(ctx, root, fallbackPath, askAgain)).vary("Accept");
    }
    if (ctx.method === "OPTIONS") return reply.noContent().header("allow", allow);
    if (!isRead) throw new Problem(405, { headers: { allow } });
    if (file === path) return fileReply(ctx, root, file, cacheControl);
    if (path.endsWith("/")) return fileReply(ctx, root, file, askAgain);
    // Without the slash, the page's relative links would resolve against the folder above.
    const { pathname, search } = ctx.url;
    return reply.redirect(`${pathname.replace(/^\/+/, "/")}/${search}`, 308);
  };
  return Object.assign(handler, { hasContent });
}

/** A missing script or image, or a call for JSON, is better told 404 than handed a page. */
function wantsPage(ctx: Context, path: string): boolean {
  const accept = ctx.header("accept") ?? "*/*";
  const hasExtension = path.includes(".", path.lastIndexOf("/"));
  return accept.includes("text/html") || (!hasExtension && accept.startsWith("*/*"));
}

function checkedRoot(folder: string | URL): string {
  if (!(folder instanceof URL) && (typeof folder !== "string" || folder === "")) {
    throw new TypeError(
      'staticFiles takes a folder, as in router.pathPrefix("/assets").handler(staticFiles("public")).',
    );
  }
  const root = resolve(folder instanceof URL ? fileURLToPath(folder) : folder);
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory()) return root;
  throw new TypeError(
    `staticFiles found no folder at ${root}. A relative path starts from the working directory; ` +
      'to start from the module, give new URL("public", import.meta.url).',
  );
}

function checkedName(option: string, name: string): string {
  const path = typeof name === "string" ? `/${name.replace(/^\.?\//, "")}` : "/";
  if (isServable(path) && !path.endsWith("/")) return path;
  throw new TypeError(`staticFiles's ${option} must name a file inside the folder, such as "index.html".`);
}

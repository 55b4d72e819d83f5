import { basePathOf } from "../core/routing/options.ts";
import type { Nesting } from "../core/routing/registration.ts";
import type { Server } from "./objects.ts";

/** The servers with the application's `basePath` after each URL that does not end in it yet. */
export function withBasePath(
  servers: readonly Server[] | undefined,
  nesting: Nesting | undefined,
): Server[] | undefined {
  const basePath = basePathOf(nesting?.[0]?.options);
  return servers?.map((server) => {
    const url = server.url.replace(/\/$/, "");
    const path = url.replace(/^[^/]*\/\/[^/]*/, "");
    return path.endsWith(basePath) ? server : { ...server, url: url + basePath };
  });
}

/** The servers of a whole document. With none given, only a `basePath` needs one. */
export function documentServers(
  given: readonly Server[] | undefined,
  nesting: Nesting | undefined,
): Server[] | undefined {
  const needsOne = !given?.length && basePathOf(nesting?.[0]?.options) !== "";
  return withBasePath(needsOne ? [{ url: "/" }] : given, nesting);
}

import type { Server } from "./objects.ts";

/** The servers with the application's `basePath` after each URL that does not end in it yet. */
export function withBasePath(servers: readonly Server[] | undefined, basePath: string): Server[] | undefined {
  return servers?.map((server) => {
    const url = server.url.replace(/\/$/, "");
    const path = url.replace(/^[^/]*\/\/[^/]*/, "");
    return path.endsWith(basePath) ? server : { ...server, url: url + basePath };
  });
}

/** The servers of a whole document. With none given, only a `basePath` needs one. */
export function documentServers(given: readonly Server[] | undefined, basePath: string): Server[] | undefined {
  return withBasePath(!given?.length && basePath !== "" ? [{ url: "/" }] : given, basePath);
}

import type { FetchHandler } from "../fetch/handler.ts";

/** Sends `"GET /path"` to a router, with no socket. */
export function ask(
  router: { fetch: FetchHandler },
  line: string,
  headers?: Record<string, string>,
): Promise<Response> {
  const [method, target = "/"] = line.split(" ");
  return router.fetch(new Request(target.startsWith("/") ? `http://app.test${target}` : target, { method, headers }));
}

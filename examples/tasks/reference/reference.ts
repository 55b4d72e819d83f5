import type { Router } from "@silverback/router";
import { compress, etag, secureHeaders } from "@silverback/router/middleware";
import { serveReference } from "@silverback/router/reference";

/** Serves the OpenAPI document at /openapi.json, and a page on which to try it at /docs. */
export function addReference(router: Router): void {
  serveReference(router, {
    title: "Tasks API",
    version: "1.0.0",
    description: "To try a request, press Authorize and give the service's token.",
  }).use(secureHeaders(), compress(), etag());
}

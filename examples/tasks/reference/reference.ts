import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { html, type Router, reply } from "@silverback/router";
import { openapi } from "@silverback/router/openapi";
import { staticFiles } from "@silverback/router/static";

const swaggerFolder = dirname(createRequire(import.meta.url).resolve("swagger-ui-dist/package.json"));

/** The package also has a demonstration page, which loads a document from another site. */
const assets = ["/docs/assets/swagger-ui.css", "/docs/assets/swagger-ui-bundle.js"];

// Without `validatorUrl: null`, Swagger UI may send the document's address to an online validator.
const script = `SwaggerUIBundle({ url: "/openapi.json", dom_id: "#reference", validatorUrl: null, deepLinking: true });`;

const page = html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Tasks API</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/docs/assets/swagger-ui.css">
</head>
<body>
<div id="reference"></div>
<script src="/docs/assets/swagger-ui-bundle.js"></script>
<script>${html.raw(script)}</script>
</body>
</html>
`;

const policy = [
  "default-src 'self'",
  `script-src 'self' 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "frame-ancestors 'none'",
  "base-uri 'none'",
].join("; ");

/** Serves the OpenAPI document of the routes that `router` has so far, and a page on which to try them. */
export function addReference(router: Router): void {
  const document = openapi(router, {
    title: "Tasks API",
    version: "1.0.0",
    description: "To try a request, press Authorize and give the service's token.",
    securitySchemes: { token: { type: "http", scheme: "bearer" } },
    security: [{ token: [] }],
  });
  router.get("/openapi.json", () => reply.json(document));
  router.get("/docs", () => reply.html(page, { headers: { "content-security-policy": policy } }));
  router
    .pathPrefix("/docs/assets")
    .methods("GET")
    .matcher((ctx) => assets.includes(ctx.path))
    .handler(staticFiles(swaggerFolder));
}

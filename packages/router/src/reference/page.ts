import { createHash } from "node:crypto";
import { html, type Reply, reply } from "../index.ts";

/** What a page shows and loads. */
export interface Page {
  readonly title: string;
  readonly document: string;
  readonly styles: string;
  readonly script: string;
  /** The origins beside its own that "Try it out" may call. */
  readonly origins: readonly string[];
}

// Without `validatorUrl: null`, Swagger UI may send the document's address to an online validator.
const START = `const domNode = document.getElementById("reference");
SwaggerUIBundle({ domNode, url: new URL(domNode.dataset.url, location).href, validatorUrl: null, deepLinking: true });`;

// Written in a tagged template, this makes the bundler import a helper of its own.
const END = html.raw("</script>");

const POLICY = [
  "default-src 'self'",
  `script-src 'self' 'sha256-${createHash("sha256").update(START).digest("base64")}'`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "frame-ancestors 'none'",
  "base-uri 'none'",
].join("; ");

/** The page, with a policy under which it loads nothing from another site. */
export function pageReply({ title, document, styles, script, origins }: Page): Reply {
  const page = html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="${styles}">
</head>
<body>
<div id="reference" data-url="${document}"></div>
<script src="${script}">${END}
<script>${html.raw(START)}${END}
</body>
</html>
`;
  const policy = `${POLICY}; ${["connect-src 'self'", ...origins].join(" ")}`;
  return reply.html(page, { headers: { "content-security-policy": policy } });
}

import { createHash } from "node:crypto";
import { type Html, html, type Reply, reply } from "@silverback/router";
import { script } from "./script.ts";
import { style } from "./style.ts";

const hashOf = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

const headers = {
  // A second guard behind escaping: the browser runs this style and this script, and no other.
  "content-security-policy": [
    "default-src 'none'",
    `style-src ${hashOf(style)}`,
    `script-src ${hashOf(script)}`,
    "img-src data:",
    "connect-src 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    "base-uri 'none'",
  ].join("; "),
  "cache-control": "no-store",
};

/** Sends `body` as a whole HTML document. */
export function pageReply(title: string, body: Html, status = 200): Reply {
  const page = html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${status >= 400 && "Error: "}${title}</title>
  <link rel="icon" href="data:,">
  <style>${html.raw(style)}</style>
</head>
<body>
${body}
<script>${html.raw(script)}</script>
</body>
</html>
`;
  return reply.html(page, { status, headers });
}

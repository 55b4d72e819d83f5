import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { type Handler, reply } from "../index.ts";

/** Only these are served: the package also has a demonstration page, which loads a document from another site. */
const TYPES = {
  "swagger-ui.css": "text/css; charset=utf-8",
  "swagger-ui-bundle.js": "text/javascript; charset=utf-8",
};

/** A handler for each file of Swagger UI, by its name, and the version that a page adds to their URLs. */
export function swaggerAssets(): { handlers: Map<string, Handler>; version: string } {
  const manifest = findManifest();
  const { version } = JSON.parse(readFileSync(manifest, "utf8"));
  const handlers = new Map<string, Handler>();
  for (const [name, type] of Object.entries(TYPES)) {
    let bytes: Uint8Array | undefined;
    handlers.set(name, async (ctx) => {
      bytes ??= await readFile(join(dirname(manifest), name));
      const caching = ctx.query.get("v") === version ? "max-age=31536000, immutable" : "no-cache";
      return reply.bytes(bytes, { headers: { "content-type": type, "cache-control": caching } });
    });
  }
  return { handlers, version };
}

function findManifest(): string {
  try {
    return createRequire(import.meta.url).resolve("swagger-ui-dist/package.json");
  } catch (cause) {
    throw new Error('serveReference() needs the package "swagger-ui-dist". Run: npm install swagger-ui-dist', {
      cause,
    });
  }
}

import { type Reply, reply } from "@silverback/router";
import type { Attachment } from "../model/attachment.ts";

/** Sends a user's file so that a browser saves it. Shown on this origin, an HTML or SVG file could run scripts. */
export function download({ name, content }: Attachment): Reply {
  return reply.bytes(content, {
    headers: {
      "content-disposition": disposition(name),
      "content-security-policy": "sandbox; default-src 'none'",
      "x-content-type-options": "nosniff",
      "cache-control": "no-store",
    },
  });
}

/**
 * RFC 6266: a plain name for old clients, then the real one in UTF-8. `reply.download` would do for a new API; this one
 * promises `filename*` for every name, and no leading dot.
 */
function disposition(name: string): string {
  // Separators could make a path of it, and direction marks could disguise its extension.
  const safe = name.replace(/[\p{Cc}\p{Bidi_Control}/\\]|^\./gu, "_") || "attachment";
  const plain = safe.replace(/[^\w .-]/gu, "_");
  const encoded = encodeURIComponent(safe).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

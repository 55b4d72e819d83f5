import type { Readable } from "node:stream";
import send from "@fastify/send";
import { type Context, Problem, type Reply, reply } from "../index.ts";

// Not Cache-Control: fetch adds "no-cache" to every conditional request, and send would then never answer 304.
const conditions = ["if-match", "if-none-match", "if-modified-since", "if-unmodified-since", "if-range"];

/** Sends the file at `path` under `root`, honouring the request's conditions and range. */
export async function fileReply(ctx: Context, root: string, path: string, cacheControl: string): Promise<Reply> {
  const headers: Record<string, string> = {};
  for (const name of conditions) {
    const value = ctx.header(name);
    if (value !== undefined) headers[name] = value;
  }
  const request = { method: ctx.method, headers } as unknown as Readable;
  const result = await send(request, path.split("/").map(encodeURIComponent).join("/"), {
    root,
    index: false,
    cacheControl: false,
    // The range is put in only now, because whether it is sound depends on the size.
    onFile(_, { size, mtime }) {
      const applies = ctx.method === "GET" && !isOtherDate(headers["if-range"], mtime);
      const range = applies ? soundRange(ctx.header("range"), size) : undefined;
      if (range !== undefined) headers.range = range;
    },
  });

  const { statusCode: status } = result;
  if (result.type !== "file") {
    const cause = result.type === "error" ? result.metadata.error : undefined;
    const range = result.headers["Content-Range"];
    throw new Problem(status < 400 ? 404 : status, { headers: { "content-range": range }, cause });
  }
  const own = { "cache-control": cacheControl, "x-content-type-options": "nosniff" };
  return reply.stream(result.stream, { status, headers: { ...result.headers, ...own } });
}

/** send takes any later date too, and would join the halves of two files once an older one has been put back. */
function isOtherDate(ifRange: string | undefined, modified: Date): boolean {
  return ifRange !== undefined && !ifRange.includes('"') && ifRange !== modified.toUTCString();
}

/** One well-formed range. For junk, or for several ranges, the whole file is a right answer where send gives 416. */
function soundRange(header: string | undefined, size: number): string | undefined {
  const [, first = "", last = ""] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (first === "") return last === "" || size === 0 ? undefined : `bytes=-${Math.min(Number(last), size)}`;
  return last !== "" && Number(last) < Number(first) ? undefined : `bytes=${first}-${last}`;
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { request } from "undici";
import { expect, it, onTestFinished } from "vitest";

// The built package, in a process of its own, so that only the server's memory is measured.
const service = `
  import { createWriteStream } from "node:fs";
  import { devNull } from "node:os";
  import { pipeline } from "node:stream/promises";
  import { Router, reply, serve } from "@silverback/router";
  import { dto, field } from "@silverback/schema";

  const Upload = dto({ video: field.file() });
  const router = new Router({ limits: { file: 1e9, files: 1e9 } });
  router.post("/", async (ctx) => {
    const before = process.memoryUsage.rss();
    const { video } = await ctx.bind(Upload);
    const copy = createWriteStream(devNull);
    await pipeline(video.stream(), copy);
    return reply.json({ size: copy.bytesWritten, growth: process.resourceUsage().maxRSS * 1024 - before });
  });
  console.log((await serve(router, { port: 0 })).url);
  process.stdin.on("end", () => process.exit()).resume();
`;

function* upload() {
  yield '--b0\r\nContent-Disposition: form-data; name="video"; filename="v"\r\n\r\n';
  const megabyte = Buffer.alloc(1e6, "frame");
  for (let count = 0; count < 500; count++) yield megabyte;
  yield "\r\n--b0--\r\n";
}

it("takes 500 MB, and hands it on, with less than 100 MB more memory", { timeout: 120_000 }, async () => {
  const child = spawn(process.execPath, ["--input-type=module", "--eval", service], {
    cwd: import.meta.dirname,
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.stdin.end());
  const [url] = await once(child.stdout, "data");
  const headers = { "content-type": "multipart/form-data; boundary=b0" };
  const { body } = await request(String(url).trim(), { method: "POST", headers, body: Readable.from(upload()) });
  const { size, growth } = await body.json();
  expect(size).toBe(500e6);
  expect(growth).toBeLessThan(100e6);
});

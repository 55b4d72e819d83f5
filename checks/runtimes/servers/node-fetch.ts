// Node has no server for web Requests, so this makes one: `serve` would bypass `router.fetch`, which is under test.
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { router } from "../application/index.ts";

const server = createServer(async (incoming, outgoing) => {
  const request = new Request(`http://${incoming.headers.host}${incoming.url}`, {
    method: incoming.method,
    headers: incoming.headers as Record<string, string>,
    body: incoming.method === "GET" || incoming.method === "HEAD" ? null : incoming,
    duplex: "half",
  });
  const response = await router.fetch(request);
  outgoing.writeHead(response.status, [...response.headers].flat());
  Readable.from(response.body ?? []).pipe(outgoing);
});

server.listen(0, "127.0.0.1", () => console.log(JSON.stringify(server.address())));

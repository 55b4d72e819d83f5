// Keeps one message under way on each of 50 WebSockets, and prints how many came back. It writes frames that were made
// beforehand, so that the server is the slower side.
import assert from "node:assert/strict";
import { once } from "node:events";
import { request } from "node:http";
import type { Socket } from "node:net";
import { setTimeout } from "node:timers/promises";

const [url, seconds] = [process.argv[2] as string, Number(process.argv[3])];
const text = Buffer.from(JSON.stringify({ piece: "knight", from: "g1", to: "f3", clock: 299.5, note: "opening" }));
const mask = [0x37, 0xfa, 0x21, 0x3d];
const sent = Buffer.from([
  0x81,
  0x80 | text.length,
  ...mask,
  ...text.map((byte, at) => byte ^ (mask[at % 4] as number)),
]);
const echoed = Buffer.from([0x81, text.length, ...text]);

async function open(): Promise<Socket> {
  const headers = {
    connection: "Upgrade",
    upgrade: "websocket",
    "sec-websocket-version": "13",
    "sec-websocket-key": Buffer.alloc(16).toString("base64"),
  };
  const [, socket] = await once(request(url, { headers, agent: false }).end(), "upgrade");
  return socket.setNoDelay();
}

let count = 0;
for (const socket of await Promise.all(Array.from({ length: 50 }, open))) {
  socket.on("data", (data) => {
    assert(echoed.equals(data));
    count++;
    socket.write(sent);
  });
  socket.write(sent);
}
const start = performance.now();
await setTimeout(seconds * 1000);
console.log(JSON.stringify({ count, rate: (count * 1000) / (performance.now() - start) }));
process.exit();

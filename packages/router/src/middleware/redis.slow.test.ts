import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { eventually } from "../core/serving/testing/servers.ts";

/** A service with one limit for each way of meeting a store that is down. It runs the build. */
const service = `
  import { Router, reply, serve } from "@silverback/router";
  import { rateLimit } from "@silverback/router/middleware";
  import { Redis } from "ioredis";
  import { RateLimiterRedis } from "rate-limiter-flexible";

  const storeClient = new Redis({ host: "127.0.0.1", port: Number(process.argv[1]), retryStrategy: () => 50 });
  storeClient.on("error", () => {});
  await storeClient.ping();
  const router = new Router();
  for (const whenStoreFails of ["refuse", "allow", "memory"]) {
    const store = new RateLimiterRedis({ storeClient, keyPrefix: whenStoreFails, points: 10, duration: 600 });
    const limit = rateLimit({ limit: 10, window: 600_000, store, whenStoreFails, storeTimeout: 3000 });
    router.get("/" + whenStoreFails, () => reply.noContent()).use(limit);
  }
  console.log((await serve(router, { port: 0 })).url);
`;

/** Runs a program until the test ends, and waits for it to print `ready`. */
async function launch(ready, command, ...parameters) {
  const child = spawn(command, parameters, { cwd: import.meta.dirname });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await once(child, "spawn");
  const closed = once(child, "close");
  const stop = () => child.kill() && closed;
  onTestFinished(stop);
  await eventually(() => expect(output).toMatch(ready));
  return { found: ready.exec(output)[0], output: () => output, stop };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

test("two processes share one limit through Redis, and outlast it", async () => {
  const port = await freePort();
  const startRedis = () =>
    launch(/Ready to accept/, "redis-server", "--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", tmpdir());
  const startService = () => launch(/http:\S+(?=\n)/, process.execPath, "--input-type=module", "-e", service, port);
  const redis = await startRedis();
  const services = await Promise.all([startService(), startService()]);
  async function tally(path, count) {
    const counts = {};
    const answers = Array.from({ length: count }, (_, index) => fetch(services[index % 2].found + path));
    for (const { status } of await Promise.all(answers)) counts[status] = (counts[status] ?? 0) + 1;
    return counts;
  }

  expect(await tally("/refuse", 30)).toEqual({ 204: 10, 429: 20 });
  expect(Number((await fetch(`${services[0].found}/refuse`)).headers.get("retry-after"))).toBeGreaterThan(500);

  await redis.stop();
  expect(await Promise.all([tally("/refuse", 2), tally("/allow", 30), tally("/memory", 30)])).toEqual([
    { 503: 2 },
    { 204: 30 },
    { 204: 20, 429: 10 },
  ]);
  expect(services[0].output()).toContain("rateLimit's store failed");

  await startRedis();
  await eventually(async () => expect(await tally("/refuse", 2)).toEqual({ 204: 2 }));
});

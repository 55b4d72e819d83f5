import { once } from "node:events";
import { request } from "node:http";
import { expect, test, vi } from "vitest";
import { started } from "../core/serving/testing/servers.ts";
import { Router } from "../index.ts";
import { logger } from "../middleware/index.ts";
import { websocket } from "./index.ts";

vi.mock("ws", () => {
  throw new Error("Cannot find package 'ws'");
});

test("without ws, middleware sees the 500 that the client gets, from the first handshake on", async () => {
  // A mock fails later than a missing package does.
  await vi.dynamicImportSettled();
  const log = { info: vi.fn(), error: vi.fn() };
  const router = new Router().use(logger(log));
  router.get("/", () => websocket({}));
  const headers = {
    connection: "upgrade",
    upgrade: "websocket",
    "sec-websocket-version": "13",
    "sec-websocket-key": "c2l4dGVlbiBieXRlcyBvaw==",
  };
  const [response] = await once(request((await started(router)).url, { headers }).end(), "response");
  expect(response.resume().statusCode).toBe(500);
  expect(log.info).not.toHaveBeenCalled();
  expect(log.error.mock.calls).toMatchObject([
    [{ status: 500, err: { message: expect.stringContaining("npm install ws") } }, expect.any(String)],
  ]);
});

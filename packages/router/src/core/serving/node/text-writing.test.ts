import type { IncomingMessage, ServerResponse } from "node:http";
import { expect, test, vi } from "vitest";
import { Router, reply } from "../../../index.ts";
import { started } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";

/** What follows the head on the wire, once `prepare` has had its way with Node's objects. */
async function bodyAfter(prepare: (request: IncomingMessage, response: ServerResponse) => unknown, method = "GET") {
  const router = new Router();
  router.get("/", () => reply.text("text"));
  const server = await started({
    listener(request, response) {
      prepare(request as IncomingMessage, response as ServerResponse);
      router.listener(request, response);
    },
  });
  const received = await new Wire(server, head(`${method} /`, "Connection: close")).all();
  return received.slice(received.indexOf("\r\n\r\n") + 4);
}

test("a write that was replaced gets the text", async () => {
  const written: unknown[] = [];
  const body = await bodyAfter((_, response) => {
    const write = response.write.bind(response);
    vi.spyOn(response, "write").mockImplementation((text) => written.push(text) > 0 && write(text));
  });
  expect([body, written]).toEqual(["text", ["text"]]);
});

test("a response that was made chunked is framed", async () => {
  const body = await bodyAfter((_, response) => response.setHeader("transfer-encoding", "chunked"));
  expect(body).toBe("4\r\ntext\r\n0\r\n\r\n");
});

test("a response with a strict length counts the text", async () => {
  expect(await bodyAfter((_, response) => Object.assign(response, { strictContentLength: true }))).toBe("text");
});

test("a HEAD that is passed off as a GET gets no body", async () => {
  expect(await bodyAfter((request) => Object.assign(request, { method: "GET" }), "HEAD")).toBe("");
});

import { describe, expect, test } from "vitest";
import { reply } from "../../replying/index.ts";
import { chunk, chunked, close, service } from "../testing/raw-service.ts";
import { gate } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";

describe("a slow client", () => {
  test.each([
    ["says nothing", ""],
    ["never ends its headers", "GET / HTTP/1.1\r\nHost: te"],
    ["never ends a body that is being read", `${head("POST /echo", "Content-Length: 9")}part`],
    ["never ends a body that is not read yet", `${head("POST /wait", "Content-Length: 9")}part`],
  ])("that %s gets a 408", async (_, request) => {
    const server = await service(({ target }) => target === "/wait" && gate<never>().opened, { requestTimeout: 1500 });
    const wire = new Wire(server, request);
    expect(await wire.all()).toContain('"status":408');
    expect(wire.statuses).toEqual([408]);
    await server.expectHealthy();
  });

  test("does not make a slow handler time out", async () => {
    const release = gate();
    const options = { requestTimeout: 1500 };
    const server = await service(
      ({ target }) => target === "/" && release.opened.then(() => reply.text("late")),
      options,
    );
    const patient = new Wire(server, `${head("POST /", "Content-Length: 2", close)}hi`);
    await new Wire(server).closed;
    release.open();
    expect(await patient.all()).toMatch(/late$/);
  });
});

test("a body that is not read is not drained for ever", async () => {
  const server = await service();
  const wire = new Wire(server, head("POST /echo", chunked));
  const piece = Buffer.from(chunk("x".repeat(1_000_000)));
  while (wire.socket.writable && wire.socket.bytesWritten < 400_000_000) await wire.write(piece);
  expect(wire.socket.bytesWritten).toBeLessThan(400_000_000);
  expect(wire.statuses).toEqual([413]);
  await server.expectHealthy();
});

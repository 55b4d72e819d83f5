import { once } from "node:events";
import { Server as HttpServer } from "node:http";
import { type ClientHttp2Session, connect, constants, type OutgoingHttpHeaders } from "node:http2";
import { text } from "node:stream/consumers";
import { connect as connectSecurely } from "node:tls";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { reply } from "../../replying/index.ts";
import { selfSigned } from "../testing/certificate.ts";
import { adapters, readText } from "../testing/dispatchers.ts";
import { gate, started } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";
import { type Server, serve } from "./serve.ts";

const tls = selfSigned();
const patient = { closeTimeout: 60_000 };
const hello = adapters(({ scheme, address }) => reply.text(`${scheme} ${address}`));
const secureWire = ({ port }: Server, request: string) =>
  new Wire(connectSecurely({ port, host: "127.0.0.1", ca: tls.cert, ALPNProtocols: ["http/1.1"] }), request);

function session({ url }: Server): ClientHttp2Session {
  const client = connect(url, { ca: tls.cert }).on("error", () => {});
  onTestFinished(() => client.destroy());
  return client;
}

const closed = (emitter: NodeJS.EventEmitter) =>
  new Promise((resolve) => emitter.on("error", () => {}).on("close", resolve));
const ask = (client: ClientHttp2Session, headers?: OutgoingHttpHeaders) => text(client.request(headers));

/** A service whose one request waits to be released. */
function held() {
  const [arrived, release] = [gate<AbortSignal>(), gate()];
  const service = adapters(async ({ signal, target }) => {
    if (target === "/quick") return reply.text("quick");
    arrived.open(signal);
    await release.opened;
    return reply.text("finished");
  });
  return { service, arrived: arrived.opened, release: release.open };
}

describe("listening", () => {
  test("is on loopback unless told otherwise", async () => {
    const server = await started(hello);
    expect(server.url).toBe(`http://127.0.0.1:${server.port}`);
    expect(await (await fetch(server.url)).text()).toBe("http 127.0.0.1");
  });

  test("explains a port in use", async () => {
    const { port } = await started(hello);
    await expect(serve(hello, { port })).rejects.toMatchObject({
      code: "EADDRINUSE",
      message: expect.stringContaining(`port ${port} is already in use`),
    });
  });

  test.each([
    [{ port: "80" }, 'port must be a whole number from 0 to 65535, but is "80"'],
    [{ port: Number.NaN }, "but is NaN"],
    [{ host: "" }, "host must be an address"],
    [{ hostname: "localhost" }, 'no option "hostname"'],
    [8080, "options as an object"],
    [{ tls: {} }, "needs a key and a cert"],
    [{ tls: { key: "key.pem", cert: "cert.pem" } }, "contents, not their paths"],
    [{ headersTimeout: 0 }, "headersTimeout"],
    [{ closeTimeout: Number.POSITIVE_INFINITY }, "closeTimeout"],
  ])("refuses %j", async (options, message) => {
    await expect(serve(hello, options as never)).rejects.toThrow(message);
  });

  test("refuses what is not a router", async () => {
    await expect(serve({} as never)).rejects.toThrow("takes a Router");
  });
});

describe("TLS and HTTP/2", () => {
  test("speaks both versions on one port", async () => {
    const server = await started(hello, { tls });
    expect(server.url).toMatch(/^https:/);
    expect(await ask(session(server))).toBe("https 127.0.0.1");
    expect(await secureWire(server, head("GET /", "Connection: close")).all()).toMatch(/https 127.0.0.1$/);
  });

  test("keeps to HTTP/1.1 when asked", async () => {
    const server = await started(hello, { tls, http2: false });
    await expect(ask(session(server))).rejects.toThrow();
    expect(await secureWire(server, head("GET /", "Connection: close")).all()).toMatch(/https 127.0.0.1$/);
  });

  test("speaks cleartext HTTP/2", async () => {
    expect(await ask(session(await started(hello, { http2: true })))).toBe("http 127.0.0.1");
  });

  test("times out slow HTTP/1.1 headers, a silent handshake and a silent session", async () => {
    const server = await started(hello, { tls, headersTimeout: 2000 });
    const [slow] = await Promise.all([
      secureWire(server, "GET / HT").all(),
      new Wire(server).closed,
      closed(session(server)),
    ]);
    expect(slow).toContain('"status":408');
  });

  test("closes an idle session", async () => {
    const client = session(await started(hello, { http2: true, keepAliveTimeout: 100 }));
    await Promise.all([ask(client), closed(client)]);
    expect(client.destroyed).toBe(true);
  });

  test("times out a slow body, whether or not it is being read", async () => {
    const service = adapters(async (incoming) =>
      reply.text(await (incoming.target === "/read" ? readText(incoming) : gate<string>().opened)),
    );
    const client = session(await started(service, { http2: true, requestTimeout: 2000 }));
    const [read, unread] = ["/read", "/unread"].map((path) => client.request({ ":method": "POST", ":path": path }));
    const [answer] = await Promise.all([text(read as never), closed(unread as never), closed(read as never)]);
    expect(JSON.parse(answer)).toMatchObject({ status: 408 });
    expect(unread?.rstCode).not.toBe(constants.NGHTTP2_NO_ERROR);
  });

  test("does not take a cancelled upload for a whole one", async () => {
    const [arrived, outcome] = [gate(), gate<unknown>()];
    const service = adapters(async (incoming) => {
      arrived.open();
      outcome.open(await readText(incoming).catch((error) => error));
      return reply.noContent();
    });
    const client = session(await started(service, { http2: true }));
    const upload = client.request({ ":method": "POST" }).on("error", () => {});
    upload.write("part");
    await arrived.opened;
    upload.destroy(new Error("cancelled"));
    expect(await outcome.opened).toMatchObject({ status: 400 });
  });

  test("holds back 100 Continue until the body is read", async () => {
    const service = adapters(async (incoming) => reply.text(await readText(incoming)));
    const upload = session(await started(service, { http2: true })).request({
      ":method": "POST",
      expect: "100-continue",
    });
    await once(upload, "continue");
    expect(await text(upload.end("hi"))).toBe("hi");
  });
});

describe("close", () => {
  test("finishes a running request, drops idle connections and takes no new ones", async () => {
    const { service, arrived, release } = held();
    const server = await started(service, patient);
    const [silent, idle] = [new Wire(server), new Wire(server, head("GET /quick"))];
    const running = new Wire(server, head("GET /"));
    await Promise.all([arrived, idle.until("quick")]);

    const closing = server.close();
    expect(server.close()).toBe(closing);
    await Promise.all([idle.closed, silent.closed]);
    await expect(fetch(server.url)).rejects.toThrow();
    release();
    expect(await running.all()).toMatch(/connection: close.*finished$/is);
    await closing;
  });

  test("answers a request that was already on its way", async () => {
    const server = await started(held().service, patient);
    const wire = new Wire(server, head("GET /quick"));
    await wire.until("quick");
    wire.socket.write(head("GET /quick"));
    await server.close();
    expect(await wire.all()).toMatch(/keep-alive.*connection: close/is);
    expect(wire.statuses).toEqual([200, 200]);
  });

  test("lets a slow reader have all of a large reply", async () => {
    const arrived = gate();
    const service = adapters(() => {
      arrived.open();
      return reply.bytes(new Uint8Array(20_000_000));
    });
    const server = await started(service, patient);
    const [idle, slow] = [new Wire(server), new Wire(server, head("GET /"))];
    slow.socket.pause();
    await arrived.opened;
    const closing = server.close();
    await idle.closed;
    slow.socket.resume();
    expect((await slow.all()).length).toBeGreaterThan(20_000_000);
    await closing;
  });

  test.each([false, true])("cuts off what outlasts the deadline (HTTP/2: %s)", async (http2) => {
    const { service, arrived } = held();
    const server = await started(service, { http2, closeTimeout: 50 });
    const client = http2 ? closed(session(server).request().resume()) : new Wire(server, head("GET /")).closed;
    const signal = await arrived;
    await Promise.all([server.close(), client, once(signal, "abort")]);
    expect(signal.aborted).toBe(true);
  });

  test("finishes an HTTP/2 request, and waits for no idle session or handshake", async () => {
    const { service, arrived, release } = held();
    const server = await started(service, { tls, ...patient, headersTimeout: 60_000 });
    const [handshake, idle, client] = [new Wire(server), session(server), session(server)];
    await ask(idle, { ":path": "/quick" });
    const answer = ask(client);
    await arrived;
    const closing = server.close();
    await closed(idle);
    release();
    expect(await answer).toBe("finished");
    await Promise.all([closing, handshake.closed]);
  });
});

test.each(["100-continue", "wonders"])("a tracer sees one request event for Expect: %s", async (expectation) => {
  const emit = vi.spyOn(HttpServer.prototype, "emit");
  onTestFinished(() => emit.mockRestore());
  await new Wire(await started(hello), head("GET /", `Expect: ${expectation}`, "Connection: close")).all();
  expect(emit.mock.calls.filter(([event]) => String(event) === "request")).toHaveLength(1);
});

test.each(["stream", "connection"])("an HTTP/2 client that drops its %s is a 400, and is still known", async (what) => {
  const [arrived, outcome] = [gate(), gate<unknown>()];
  const service = adapters(async (incoming) => {
    arrived.open();
    await once(incoming.signal, "abort");
    await new Promise((resolve) => setTimeout(resolve, 10));
    await readText(incoming).catch(({ status }) => outcome.open([status, incoming.address, incoming.scheme]));
    return reply.noContent();
  });
  const client = session(await started(service, { tls }));
  const stream = client.request({ ":method": "POST" }).on("error", () => {});
  stream.write("part");
  await arrived.opened;
  (what === "stream" ? stream : client).destroy();
  expect(await outcome.opened).toEqual([400, "127.0.0.1", "https"]);
});

test("HTTP/2 refuses an authority with a user in it", async () => {
  const client = session(await started(hello, { tls }));
  expect(await ask(client, { ":authority": "a:x@b" })).toContain('"status":400');
});

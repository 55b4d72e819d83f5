import { describe, expect, test, vi } from "vitest";
import { reply } from "../../replying/index.ts";
import { readText } from "../testing/dispatchers.ts";
import { chunk, chunked, close, service } from "../testing/raw-service.ts";
import { captureErrors, eventually, gate } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";

describe("pipelining", () => {
  test("answers in order, whichever handler finishes first", async () => {
    const last = gate();
    const server = await service(({ target }) => {
      if (target === "/last") last.open();
      return target === "/slow" && last.opened.then(() => reply.text("slow"));
    });
    const upload = (path: string) => `${head(`POST ${path}`, "Content-Length: 2")}hi`;
    const wire = new Wire(server, head("GET /slow") + upload("/deny") + upload("/echo") + head("GET /last", close));
    expect(await wire.all()).toMatch(/slow.*Unauthorized.*\[hi\].*<test\|\/last>$/s);
    await server.expectHealthy();
  });

  test("tells every queued request that the client left", async () => {
    const warning = vi.spyOn(process, "emitWarning");
    const signals: AbortSignal[] = [];
    const server = await service(
      ({ target, signal }) => target === "/wait" && !!signals.push(signal) && gate<never>().opened,
    );
    const wire = new Wire(server, head("GET /wait").repeat(30));
    await eventually(() => expect(signals).toHaveLength(30));
    wire.socket.destroy();
    await server.expectHealthy();
    expect(signals.filter(({ aborted }) => aborted)).toHaveLength(30);
    expect(warning).not.toHaveBeenCalled();
  });

  test("answers a sound request before the garbage behind it", async () => {
    const server = await service();
    const wire = new Wire(server, `${head("POST /echo", "Content-Length: 2")}hi\0garbage\r\n\r\n`);
    expect(await wire.all()).toContain("[hi]");
    expect(wire.statuses).toEqual([200, 400]);
    await server.expectHealthy();
  });
});

describe("Expect: 100-continue", () => {
  test("is granted when the handler reads", async () => {
    const server = await service();
    const wire = new Wire(server, head("POST /echo", "Expect: 100-continue", "Content-Length: 2", close));
    await wire.until("100 Continue");
    await wire.write("hi");
    expect(await wire.all()).toContain("[hi]");
    await server.expectHealthy();
  });

  test("is not granted when the handler refuses", async () => {
    const server = await service();
    const wire = new Wire(server, head("POST /deny", "Expect: 100-continue", "Content-Length: 2"));
    expect(await wire.all()).toMatch(/connection: close/i);
    expect(wire.statuses).toEqual([401]);
    await server.expectHealthy();
  });
});

test.each([
  ["an empty Host", `GET /a HTTP/1.1\r\nHost:\r\n${close}\r\n\r\n`, 200, "<|/a>"],
  ["no Host", `GET /a HTTP/1.1\r\n${close}\r\n\r\n`, 400, "one Host header"],
  ["no Host in HTTP/1.0", "GET /a HTTP/1.0\r\n\r\n", 200, "<|/a>"],
  ["two Hosts", head("GET /a", "Host: other", close), 400, "one Host header"],
  ...["a:x@b/p q", "a/b", "a?b", "a#b", "a\\b", "a b", "a:b", "a:65536", ":80", "[::1", "[a]", "café"].map(
    (host) => [`Host: ${host}`, `GET / HTTP/1.1\r\nHost: ${host}\r\n${close}\r\n\r\n`, 400, "a host name"] as const,
  ),
  ...["my_app.:80", "[::1]:8080", "10.0.0.1", "xn--caf-dma.test"].map(
    (host) => [`Host: ${host}`, `GET / HTTP/1.1\r\nHost: ${host}\r\n${close}\r\n\r\n`, 200, `<${host}|/>`] as const,
  ),
  ["an absolute target with a bad port", head("GET http://named.test:x/", close), 400, "a host name"],
  ["an unknown expectation", head("GET /", "Expect: wonders", close), 417, "100-continue"],
  ["an absolute target", head("GET HTTP://named.test:81/a?b", close), 200, "<named.test:81|/a?b>"],
  ["an absolute target with no path", head("GET http://named.test?b", close), 200, "<named.test|/?b>"],
  ["a target with a user", head("GET http://user@named.test/", close), 400, "request target"],
  ["a target of another scheme", head("GET ftp://named.test/", close), 400, "request target"],
  ["OPTIONS *", head("OPTIONS *", close), 200, "<test|*>"],
  ["GET *", head("GET *", close), 400, "request target"],
  ["what is not HTTP", "hello\r\n\r\n", 400, "not valid HTTP"],
  ["two framings", head("POST /echo", "Content-Length: 1", chunked), 400, "not valid HTTP"],
  ["a broken chunk", `${head("POST /echo", chunked)}zz\r\n`, 400, "not valid HTTP"],
  ["huge headers", head("GET /", `X-Big: ${"x".repeat(200_000)}`), 431, "too large"],
])("%s", async (_, request, status, text) => {
  const server = await service();
  const wire = new Wire(server, request);
  expect(await wire.all()).toContain(text);
  expect(wire.statuses).toEqual([status]);
  await server.expectHealthy();
});

test.each([
  ["says close", head("GET /", close)],
  ["speaks HTTP/1.0", "GET / HTTP/1.0\r\n\r\n"],
])("a reply cannot keep the connection of a client that %s", async (_, request) => {
  const headers = { connection: "keep-alive", "keep-alive": "timeout=5" };
  const received = await new Wire(await service(() => reply.text("ok", { headers })), request).all();
  expect(received).toContain("connection: close");
  expect(received).not.toMatch(/keep-alive/i);
});

test("a client that closes its sending side has left, unless its reply was ready at once", async () => {
  const left = gate();
  const server = await service(({ target, signal }) => {
    signal.addEventListener("abort", () => left.open());
    return target === "/wait" && left.opened.then(() => reply.text("unheard"));
  });
  const halfClosed = (path: string) => {
    const wire = new Wire(server);
    wire.socket.end(head(`GET ${path}`));
    return wire.all();
  };
  expect(await halfClosed("/now")).toContain("<test|/now>");
  expect(await halfClosed("/wait")).toBe("");
  await left.opened;
});

describe("a body that is not read to its end", () => {
  test.each([
    ["chunked past the limit", head("POST /echo", chunked) + chunk("x".repeat(5000)).repeat(200) + chunk(""), 413],
    ["never read", head("POST /deny", "Content-Length: 1000000") + "x".repeat(1_000_000), 401],
    ["answered with a stream", head("POST /stream", "Content-Length: 1000000") + "x".repeat(1_000_000), 200],
    ["answered with nothing", head("POST /nothing", "Content-Length: 1000000") + "x".repeat(1_000_000), 204],
  ])("%s, leaves the connection fit for the next request", async (_, request, status) => {
    const server = await service(({ target }) =>
      target === "/stream" ? reply.stream(new Blob(["streamed"]).stream()) : target === "/nothing" && reply.noContent(),
    );
    const wire = new Wire(server, request + head("GET /same", close));
    expect(await wire.all()).toContain("<test|/same>");
    expect(wire.statuses).toEqual([status, 200]);
    await server.expectHealthy();
  });

  test.each([
    ["/echo", 413],
    ["/deny", 401],
  ])("%s reaches a client that reads only after sending it all", async (path, status) => {
    const server = await service();
    const wire = new Wire(server, head(`POST ${path}`, "Content-Length: 20000000"));
    wire.socket.pause();
    await wire.write(new Uint8Array(20_000_000));
    wire.socket.resume();
    expect(await wire.all()).toMatch(/connection: close/i);
    expect([wire.statuses, wire.error]).toEqual([[status], undefined]);
    await server.expectHealthy();
  });

  test("fails a reader that starts, or stalls, after the reply", async () => {
    const failures: unknown[] = [];
    const server = await service((incoming) => {
      const sink = { write: () => incoming.pauseBody(), end() {}, fail: (error: unknown) => failures.push(error) };
      if (incoming.target === "/stalls") incoming.readBody(sink);
      if (incoming.target === "/late") incoming.afterReply(() => incoming.readBody(sink));
      return false;
    });
    const upload = (path: string) => `${head(`POST ${path}`, "Content-Length: 2")}hi`;
    await new Wire(server, upload("/stalls") + upload("/late") + head("GET /", close)).all();
    await server.expectHealthy();
    expect(failures.map(String)).toEqual([expect.stringMatching(/discarded/), expect.stringMatching(/discarded/)]);
  });
});

test.each(["before", "while"])("a client that leaves mid-upload, %s the handler reads", async (when) => {
  const logged = captureErrors();
  const [arrived, outcome] = [gate(), gate<unknown>()];
  const server = await service((incoming) => {
    if (incoming.target !== "/upload") return false;
    const read = () => readText(incoming).catch(({ status }) => outcome.open([status, incoming.address]));
    if (when === "while") read();
    else incoming.signal.addEventListener("abort", read);
    arrived.open();
    return outcome.opened.then(() => reply.text("unheard"));
  });
  const wire = new Wire(server, `${head("POST /upload", "Content-Length: 100")}part`);
  await arrived.opened;
  wire.socket.resetAndDestroy();
  expect(await outcome.opened).toEqual([400, "127.0.0.1"]);
  await server.expectHealthy();
  expect(logged).toEqual([]);
});

test("Latin-1 in a header arrives as Latin-1", async () => {
  const value = 'attachment; filename="café"';
  const server = await service(({ target }) => {
    const answer = target === "/text" ? reply.text("é") : reply.stream(new Blob(["é"]).stream());
    return (target === "/none" ? reply.noContent() : answer)
      .header("content-length", 2)
      .header("content-disposition", value);
  });
  const withBody = (line: string) => `${head(line, "Content-Length: 1")}x${head("GET /text", close)}`;
  for (const request of [head("GET /text", close), head("GET /stream", close), withBody("POST /none")]) {
    expect(await new Wire(server, request).all()).toMatch(/^[^Ã]*filename="café"/);
  }
});

test("a stream that fails for an HTTP/1.0 client resets, since closing would look like success", async () => {
  captureErrors();
  const received = gate();
  async function* failing() {
    yield "part";
    await received.opened;
    throw new Error("failed");
  }
  const wire = new Wire(await service(() => reply.stream(failing())), "GET / HTTP/1.0\r\n\r\n");
  await wire.until("part");
  received.open();
  await wire.closed;
  expect(wire.error?.code).toBe("ECONNRESET");
});

test("a header that Node refuses for this reply becomes a 500", async () => {
  const logged = captureErrors();
  const server = await service(({ target }) => target === "/" && reply.text("x").header("trailer", "x-sum"));
  const wire = new Wire(server, head("GET /", close));
  expect(await wire.all()).toMatch(/^HTTP\/1.1 500 Internal Server Error.*"status":500}$/s);
  expect(logged).toEqual([expect.stringContaining("Trailers")]);
  await server.expectHealthy();
});

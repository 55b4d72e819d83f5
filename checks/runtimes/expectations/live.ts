import { on, once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { expect, onTestFinished, vi } from "vitest";
import { type ClientOptions, WebSocket } from "ws";

function dial(url: string, protocols: string[] = [], options: ClientOptions = {}) {
  const socket = new WebSocket(url, protocols, options).on("error", () => {});
  const messages = on(socket, "message");
  onTestFinished(() => socket.terminate());
  return {
    socket,
    closed: new Promise((resolve) => socket.on("close", resolve)),
    async next(): Promise<string | number[]> {
      const [data, isBinary] = (await messages.next()).value;
      return isBinary ? [...data] : String(data);
    },
  };
}

async function expectEnding(url: string, name: string, ending: unknown): Promise<void> {
  const look = async () => expect(await (await fetch(`${url}/endings/${name}`)).json(), name).toEqual({ data: ending });
  await vi.waitFor(look, { timeout: 20_000 });
}

async function openEcho(url: string, query: string, options?: ClientOptions) {
  const peer = dial(`${url}/echo?${query}`, [], options);
  await peer.next();
  return peer;
}

/** Opens WebSockets, and expects of them what the manual says. */
export async function expectSockets(url: string): Promise<void> {
  const peer = dial(`${url}/echo?name=plain`, ["v1", "v2"], { origin: new URL(url).origin });
  const [[{ headers }]] = await Promise.all([once(peer.socket, "upgrade"), once(peer.socket, "open")]);
  expect.soft([headers["x-seen"], headers["set-cookie"]?.length], "middleware's headers").toEqual(["1", 2]);
  for (const message of ["slow", "señor", Uint8Array.of(0, 255)]) peer.socket.send(message);
  for (const expected of ["protocol v2", "slow", "señor", [0, 255]]) expect(await peer.next()).toEqual(expected);
  peer.socket.close(4000);
  expect.soft(await peer.closed, "the peer's close").toBe(4000);
  await expectEnding(url, "plain", 4000);

  const endings = { close: 4001, throw: 1011, ["é".repeat(2 ** 19 + 1)]: 1009 };
  for (const [message, code] of Object.entries(endings)) {
    const { socket, closed } = await openEcho(url, `name=${code}`);
    socket.send(message);
    expect.soft(await closed).toBe(code);
    await expectEnding(url, `${code}`, code);
  }

  (await openEcho(url, "name=broken")).socket.terminate();
  await expectEnding(url, "broken", 1006);

  const moves = dial(`${url}/moves`);
  await once(moves.socket, "open");
  for (const move of ['{"n":"x"}', '{"n":1}']) moves.socket.send(move);
  expect.soft(JSON.parse(`${await moves.next()}`), "issues").toMatchObject({ errors: [{ field: "n", rule: "type" }] });
  expect.soft(await moves.next(), "a bound message").toBe('{"n":2}');

  const refusal = async (...given: Parameters<typeof dial>) => (await once(dial(...given).socket, "error"))[0].message;
  expect.soft(await refusal(`${url}/echo?banned`)).toContain("401");
  expect.soft(await refusal(`${url}/echo`, [], { origin: "https://other.test" })).toContain("403");
  expect.soft(await refusal(`${url}/echo`, ["v9"])).toContain("no subprotocol");
  expect.soft((await fetch(`${url}/echo`)).status).toBe(426);
}

/** Expects a peer that reads nothing to be dropped. */
export async function expectSlowReaderDropped(url: string): Promise<void> {
  const { socket } = await openEcho(url, "name=slow");
  socket.send("flood");
  socket.pause();
  await expectEnding(url, "slow", 1008);
}

/** Expects a peer that outruns the hooks to be held back, or else closed with 1008. */
export async function expectFastSender(url: string, outcome: "held" | "closed"): Promise<void> {
  const { socket, next } = await openEcho(url, "name=fast");
  for (const message of ["stall", ...Array(50).fill("x".repeat(100_000))]) socket.send(message);
  if (outcome === "closed") return expectEnding(url, "fast", 1008);
  for (const expected of ["stall", ...Array(50).fill("long")]) expect(await next()).toBe(expected);
}

/** Expects a hook to know its request still. */
export async function expectRequestKept(url: string): Promise<void> {
  const { socket, next } = await openEcho(url, "name=who", { headers: { "x-who": "ada" } });
  socket.send("who");
  expect(await next()).toBe("127.0.0.1 ada");
}

/** Expects a peer that answers no ping to be dropped. */
export async function expectDeadPeerDropped(url: string): Promise<void> {
  await openEcho(url, "name=dead&ping=500", { autoPong: false });
  await expectEnding(url, "dead", 1006);
}

/** Expects events to arrive as they are made, and a source to be stopped when its client leaves. */
export async function expectStreams(url: string): Promise<void> {
  const cases = [
    ["quiet", "data: first\n\n", "cancelled"],
    ["generator", "tick\n", "finally"],
  ] as const;
  for (const [name, first, ending] of cases) {
    const headers = name === "quiet" ? { "accept-encoding": "gzip" } : {};
    const request = get(`${url}/${name}?name=${name}`, { headers });
    const [response] = (await once(request, "response")) as [IncomingMessage];
    expect.soft(String((await once(response, "data"))[0]), name).toContain(first);
    request.destroy();
    await expectEnding(url, name, ending);
  }
}

import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished, vi } from "vitest";
import { type Context, type Middleware, type Router, reply } from "../../../index.ts";

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
  readonly json: Record<string, unknown>;
}

/** Serves a router on loopback until the test ends. `send("GET /path")` sends the target exactly as written. */
export async function served(router: Router) {
  const server = createServer(router.listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;

  return async (line: string, headers: Record<string, string> = {}, body?: string): Promise<Answer> => {
    const [method, path] = line.split(" ");
    const sent = request({ host: "127.0.0.1", port, method, path, headers, agent: false }).end(body);
    const [response] = (await once(sent, "response")) as [IncomingMessage];
    const text = Buffer.concat(await response.toArray()).toString();
    const json = text !== "" && response.headers["content-type"]?.includes("json") ? JSON.parse(text) : {};
    return { status: response.statusCode ?? 0, headers: response.headers, text, json };
  };
}

/** Keeps the error log out of the test's output, and gives a way to read it. */
export function capturedLog(): () => string {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.flat().join("\n");
}

/** A handler that answers with this text. */
export const says = (text: string) => () => reply.text(text);

/** A handler that answers with the route's variables. */
export const echoParams = (ctx: Context) => reply.json(ctx.params);

/** Middleware that adds its name to `x-trail` on the way out, so the innermost comes first. */
export function marks(name: string): Middleware {
  return async (_ctx, next) => {
    const answer = await next();
    return answer.header("x-trail", `${answer.header("x-trail") ?? ""} ${name}`.trim());
  };
}

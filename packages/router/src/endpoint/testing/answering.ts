import { format } from "node:util";
import { onTestFinished, vi } from "vitest";
import { Router } from "../../index.ts";
import { endpoint } from "../index.ts";

/** What a router answers when a handler responds with `body` to a status that is declared as `response`. */
export async function answering(status: number, response: object, body: unknown): Promise<Response> {
  const router = new Router();
  router.implement(endpoint("GET", "/", { returns: { [status]: response } }), (_input, ctx) =>
    (ctx.respond as (status: number, body: unknown) => never)(status, body),
  );
  return router.fetch(new Request("http://localhost"));
}

/** Catches the console's errors until the running test ends, and gives a way to read them. */
export function logged(): () => string {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return () => log.mock.calls.map((call) => format(...call)).join("\n");
}

import { expect } from "vitest";
import { reply } from "../../replying/index.ts";
import type { Dispatch } from "../dispatch.ts";
import type { ServeOptions } from "../node/options.ts";
import { adapters, readText } from "./dispatchers.ts";
import { eventually, started } from "./servers.ts";
import { head, Wire } from "./wire.ts";

export const close = "Connection: close";
export const chunked = "Transfer-Encoding: chunked";
export const chunk = (text: string) => `${text.length.toString(16)}\r\n${text}\r\n`;

/** `/echo` reads its body, `/deny` does not, and `extra` may take any request first. */
export async function service(
  extra?: (...given: Parameters<Dispatch>) => ReturnType<Dispatch> | false,
  options?: ServeOptions,
) {
  let unfinished = 0;
  const dispatch: Dispatch = (incoming) => {
    unfinished++;
    incoming.afterReply(() => unfinished--);
    const { target, host } = incoming;
    if (target === "/echo") return readText(incoming).then((text) => reply.text(`[${text}]`));
    if (target === "/deny") return reply.problem(401);
    return extra?.(incoming) || reply.text(`<${host}|${target}>`);
  };
  const { port } = await started(adapters(dispatch), options);
  /** The next request is served, and every earlier one has run its cleanup. */
  const expectHealthy = async () => {
    expect(await new Wire({ port }, head("GET /next", close)).all()).toContain("<test|/next>");
    await eventually(() => expect(unfinished).toBe(0));
  };
  return { port, expectHealthy };
}

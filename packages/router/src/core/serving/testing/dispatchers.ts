import { errorReply, errorSettings } from "../../replying/errors.ts";
import { Problem } from "../../replying/problem.ts";
import type { Incoming } from "../../request/incoming.ts";
import type { Dispatch } from "../dispatch.ts";
import { createFetch } from "../fetch/handler.ts";
import { createListener } from "../node/listener.ts";

/** Both adapters over one function, with errors answered as a router answers them. */
export function adapters(handle: Dispatch) {
  const dispatch: Dispatch = (incoming) => {
    const recover = (error: unknown) => errorReply(error, errorSettings(), incoming);
    try {
      const answer = handle(incoming);
      return answer instanceof Promise ? answer.catch(recover) : answer;
    } catch (error) {
      return recover(error);
    }
  };
  return { listener: createListener(dispatch), fetch: createFetch(dispatch) };
}

/** Reads a body as text, and gives up with a 413 past `limit` bytes. */
export function readText(incoming: Incoming, limit = 1000): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  return new Promise((resolve, reject) => {
    incoming.readBody({
      write(chunk) {
        chunks.push(chunk);
        size += chunk.length;
        if (size <= limit) return;
        incoming.discardBody();
        reject(new Problem(413));
      },
      end: () => resolve(Buffer.concat(chunks).toString()),
      fail: reject,
    });
  });
}

import type { Incoming } from "../request/incoming.ts";
import { isStillEncoded, isUndoable } from "./content-coding.ts";
import { Reply, type ReplyStream } from "./reply.ts";

/**
 * Takes over a web `Response`, less the headers that describe what `fetch` received and not what it gave.
 * It waits only if it has to look at the body for that.
 */
export function replyFromResponse(response: Response, incoming?: Incoming): Reply | Promise<Reply> {
  if (response.bodyUsed) {
    throw new TypeError("The body of this Response was already read. Make a new Response for each request.");
  }
  const answer = new Reply(response.status, response.headers, response.body ?? undefined);
  const isFetched = response.url !== "";
  // A Response that was made from a fetched one has no URL, but shows by Keep-Alive whose connection it describes.
  if (isFetched || answer.headers.has("keep-alive")) {
    for (const name of ["connection", "keep-alive", ...listed(answer, "connection")]) answer.removeHeader(name);
  }

  const codings = listed(answer, "content-encoding").filter((coding) => coding !== "identity");
  const outermost = codings.at(-1);
  if (outermost === undefined || !codings.every(isUndoable)) return answer;
  if (isFetched && (answer.body === undefined || isAlwaysUndone(answer))) return asDecoded(answer);
  // A part of a body need not start as its coding does.
  if (answer.body === undefined || answer.status === 206) return answer;
  const body = answer.body as ReplyStream;
  incoming?.afterReply(() => body.cancel());
  return checkCoding(answer, body, outermost);
}

function listed(answer: Reply, header: string): string[] {
  return (answer.header(header) ?? "")
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** Bun's `fetch` has an option to leave even these as they are, and Deno's does so for some requests. */
function isAlwaysUndone(answer: Reply): boolean {
  return (
    /^(?:gzip|br)$/.test(answer.header("content-encoding") ?? "") && !("Bun" in globalThis || "Deno" in globalThis)
  );
}

function asDecoded(answer: Reply): Reply {
  return answer.removeHeader("content-encoding").removeHeader("content-length");
}

async function checkCoding(answer: Reply, body: ReplyStream, coding: string): Promise<Reply> {
  const chunks = body[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  const read = async () => {
    const { done, value } = await chunks.next();
    if (!done) taken.push(value);
    return done ? undefined : value;
  };
  const isEncoded = await isStillEncoded(read, coding, Number(answer.header("content-length")));
  async function* whole() {
    yield* taken.splice(0);
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const replayed = new Reply(answer.status, answer.headers, whole());
  return isEncoded ? replayed : asDecoded(replayed);
}

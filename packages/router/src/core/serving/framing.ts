import { Producer } from "../replying/producer.ts";
import type { Body, Reply } from "../replying/reply.ts";

/** Headers ready for the wire. Only `set-cookie` is a list; other repeats are joined. */
export type Head = Record<string, string | string[]>;

/** Whether the reply's body is sent at all. */
export function sendsBody(reply: Reply, method: string): boolean {
  return method !== "HEAD" && !forbidsBody(reply.status);
}

/** Most replies are text with a type and nothing else, for which a literal is much cheaper than building a head. */
export function isPlainText(reply: Reply, method: string): boolean {
  const { raw } = reply.headers;
  return typeof reply.body === "string" && raw.length === 2 && raw[0] === "content-type" && sendsBody(reply, method);
}

/** A head as a web `Headers` takes it. */
export function pairsOf(head: Head): [string, string][] {
  return Object.entries(head).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
}

function forbidsBody(status: number): boolean {
  return status === 101 || status === 204 || status === 205 || status === 304;
}

/** The reply's headers, with a `Content-Length` that is true to its body. `measure` counts the bytes of a text. */
export function headOf(reply: Reply, method: string, measure: (text: string) => number): Head {
  const head: Head = {};
  const headers = reply.headers.raw;
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index] as string;
    const value = headers[index + 1] as string;
    // Framing is the adapter's business: a second opinion on it would corrupt the connection.
    if (name === "transfer-encoding") continue;
    if (name === "set-cookie") head[name] = [...(head[name] ?? []), value];
    else head[name] = Object.hasOwn(head, name) ? `${head[name]}, ${value}` : value;
  }

  const declared = head["content-length"];
  // The length goes last, because node:http garbles a Content-Disposition that follows it.
  if (declared !== undefined) delete head["content-length"];
  if (forbidsBody(reply.status)) {
    delete head["content-type"];
    if (reply.status === 205) head["content-length"] = "0";
    return head;
  }
  const size = sizeOf(reply.body as Body, measure);
  // A stream's length, and that of a HEAD handler's missing body, are known only to whoever made the reply.
  const trustsDeclared = size === undefined || (size === 0 && method === "HEAD");
  const length = trustsDeclared ? (declared ?? size) : size;
  if (length !== undefined) head["content-length"] = String(length);
  return head;
}

function sizeOf(body: Body, measure: (text: string) => number): number | undefined {
  if (body instanceof Producer) return undefined;
  return typeof body === "string" ? measure(body) : (body?.byteLength ?? 0);
}

/**
 * Holds a stream to its `Content-Length`. Call the result with each chunk's size, and with nothing at the end. It tells
 * whether the length has been reached.
 */
export function lengthGuard(head: Head): (size?: number) => boolean {
  const declared = Number(head["content-length"]);
  let sent = 0;
  return (size) => {
    sent += size ?? 0;
    if (size === undefined ? sent < declared : sent > declared) {
      throw new Error(`A streamed reply declared a Content-Length of ${declared}, but its source gave ${sent} bytes.`);
    }
    return sent === declared;
  };
}

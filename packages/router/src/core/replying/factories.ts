import { checkOptionNames } from "../../arguments/options.ts";
import { discard, isThenable, refusePromise, refusePromises } from "../../arguments/unawaited.ts";
import { attachment } from "./disposition.ts";
import { EventStream, type ServerEvents } from "./events.ts";
import { type HeaderValues, withHeader, withHeaders } from "./headers.ts";
import { Html } from "./html.ts";
import { toJson } from "./json.ts";
import { checkProblem, type ProblemOptions } from "./problem.ts";
import { ProblemReply } from "./problem-document.ts";
import { Producer, type StreamSource } from "./producer.ts";
import { Reply } from "./reply.ts";
import { ReplyHeaders } from "./reply-headers.ts";

/** A reply's status, 200 by default, and its further headers. */
export interface ReplyInit {
  readonly status?: number;
  readonly headers?: HeaderValues;
}

const noHeaders = new ReplyHeaders([]);
const jsonType = new ReplyHeaders(["content-type", "application/json; charset=utf-8"]);
const textType = new ReplyHeaders(["content-type", "text/plain; charset=utf-8"]);
const htmlType = new ReplyHeaders(["content-type", "text/html; charset=utf-8"]);
const bytesType = new ReplyHeaders(["content-type", "application/octet-stream"]);
// no-transform keeps compressors from holding events back, and X-Accel-Buffering does so for nginx.
const eventHeaders = new ReplyHeaders([
  ...["content-type", "text/event-stream"],
  ...["cache-control", "no-cache, no-transform"],
  ...["x-accel-buffering", "no"],
]);
const initNames = ["status", "headers"];
const redirectStatuses = [301, 302, 303, 307, 308];

function build(headers: ReplyHeaders, body: string | Uint8Array | StreamSource, init: ReplyInit | undefined): Reply {
  const answer = new Reply(200, headers, body);
  if (init === undefined) return answer;
  try {
    checkOptionNames("A reply", init, initNames);
    answer.status = init.status ?? 200;
    if (init.headers === undefined) return answer;
    return new Reply(answer.status, new ReplyHeaders(withHeaders(headers.raw, init.headers)), answer.body);
  } catch (error) {
    if (answer.body instanceof Producer) answer.body.cancel();
    discard(init);
    throw error;
  }
}

function withLocation(headers: ReplyHeaders, url: string | URL): ReplyHeaders {
  return new ReplyHeaders(withHeader(headers.raw, "location", url instanceof URL ? url.href : url, "set"));
}

/** Makes replies. */
export const reply = {
  /** Sends `value` as JSON. A bigint is sent exactly, as a string. */
  json(value: unknown, init?: ReplyInit): Reply {
    return build(jsonType, toJson(value, "reply.json"), init);
  },

  /** Sends plain text. */
  text(text: string, init?: ReplyInit): Reply {
    if (typeof text !== "string") {
      refusePromises("reply.text", text);
      throw new TypeError("reply.text takes a string. For other values, use reply.json.");
    }
    return build(textType, text, init);
  },

  /** Sends the result of the `html` tag, or a string as it is. */
  html(markup: Html | string, init?: ReplyInit): Reply {
    if (typeof markup !== "string" && !(markup instanceof Html)) {
      refusePromises("reply.html", markup);
      throw new TypeError("reply.html takes a string, or the result of the html tag.");
    }
    return build(htmlType, markup.toString(), init);
  },

  /** Sends bytes, as `application/octet-stream` unless a `content-type` header says otherwise. */
  bytes(bytes: Uint8Array | ArrayBuffer, init?: ReplyInit): Reply {
    if (bytes instanceof Uint8Array) return build(bytesType, bytes, init);
    if (bytes instanceof ArrayBuffer) return build(bytesType, new Uint8Array(bytes), init);
    refusePromises("reply.bytes", bytes);
    throw new TypeError(
      "reply.bytes takes a Uint8Array or an ArrayBuffer. For a Blob, use reply.stream(blob.stream()).",
    );
  },

  /** Sends chunks as fast as the client takes them. The source is cancelled if it is not sent to its end. */
  stream(source: StreamSource, init?: ReplyInit): Reply {
    refusePromise("reply.stream", source);
    return build(bytesType, new Producer(source), init);
  },

  /**
   * Has the browser save `content` as a file called `name`, which may be in any script.
   *
   * @example reply.download(csv, "Отчёт 2025.csv", { headers: { "content-type": "text/csv" } })
   */
  download(content: string | Uint8Array | ArrayBuffer | Blob | StreamSource, name: string, init?: ReplyInit): Reply {
    if (typeof name !== "string" || name === "") {
      discard(content);
      refusePromise("reply.download", name);
      throw new TypeError('reply.download takes the content and then a file name, as in download(csv, "report.csv").');
    }
    const headers = ["content-type", (content instanceof Blob && content.type) || "application/octet-stream"];
    if (content instanceof Blob) headers.push("content-length", String(content.size));
    const body = content instanceof Blob ? content.stream() : content;
    const parts = new ReplyHeaders([...headers, "content-disposition", attachment(name)]);
    return build(parts, body instanceof ArrayBuffer ? new Uint8Array(body) : body, init);
  },

  /**
   * Sends server-sent events, with a heartbeat. The source is cancelled when the client leaves or the server closes.
   *
   * @example reply.events(news(ctx.header("last-event-id"), ctx.signal)); // yields { data, event?, id?, retry? }
   */
  events(source: ServerEvents, init?: ReplyInit): Reply {
    return build(eventHeaders, new EventStream(source), init);
  },

  /** Sends the client to `url`, escaped where it has to be. 303 makes it follow with GET; 307 and 308 keep the method. */
  redirect(url: string | URL, status: 301 | 302 | 303 | 307 | 308 = 303): Reply {
    if (!redirectStatuses.includes(status)) {
      discard([url, status]);
      throw new RangeError(`reply.redirect(url, status) takes ${redirectStatuses.join(", ")}, but got ${status}.`);
    }
    return new Reply(status, withLocation(noHeaders, url));
  },

  /** 204, with no body. */
  noContent(): Reply {
    return new Reply(204, noHeaders);
  },

  /** 200, with `{ "data": …, "meta": … }`. */
  ok(data: unknown, meta?: object): Reply {
    if (isThenable(data)) discard(meta);
    refusePromise("reply.ok", data);
    return new Reply(200, jsonType, toJson({ data: data ?? null, meta }, "reply.ok"));
  },

  /** 201, with `{ "data": … }` and the new resource's `Location`. */
  created(data: unknown, location?: string | URL): Reply {
    refusePromise("reply.created", data);
    const headers = location === undefined ? jsonType : withLocation(jsonType, location);
    return new Reply(201, headers, toJson({ data: data ?? null }, "reply.created"));
  },

  /** An RFC 9457 problem: what `throw new Problem(status, options)` is answered with, without the throw. */
  problem(status: number, options: ProblemOptions = {}): Reply {
    checkProblem(status, options);
    return new ProblemReply(status, options);
  },
};

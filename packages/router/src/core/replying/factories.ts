import { type HeaderValues, withHeader, withHeaders } from "./headers.ts";
import { Html } from "./html.ts";
import { toJson } from "./json.ts";
import { checkOptionNames } from "./options.ts";
import { checkProblem, type ProblemOptions } from "./problem.ts";
import { ProblemReply } from "./problem-document.ts";
import { Producer, type StreamSource } from "./producer.ts";
import { type Body, Reply } from "./reply.ts";
import { ReplyHeaders } from "./reply-headers.ts";
import { refusePromise } from "./unawaited.ts";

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
const initNames = ["status", "headers"];
const redirectStatuses = [301, 302, 303, 307, 308];

function build(headers: ReplyHeaders, body: Body, init: ReplyInit | undefined): Reply {
  if (init === undefined) return new Reply(200, headers, body);
  checkOptionNames("A reply", init, initNames);
  const all = init.headers === undefined ? headers : new ReplyHeaders(withHeaders(headers.raw, init.headers));
  return new Reply(init.status ?? 200, all, body);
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
      refusePromise("reply.text", text);
      throw new TypeError("reply.text takes a string. For other values, use reply.json.");
    }
    return build(textType, text, init);
  },

  /** Sends the result of the `html` tag, or a string as it is. */
  html(markup: Html | string, init?: ReplyInit): Reply {
    if (typeof markup !== "string" && !(markup instanceof Html)) {
      refusePromise("reply.html", markup);
      throw new TypeError("reply.html takes a string, or the result of the html tag.");
    }
    return build(htmlType, markup.toString(), init);
  },

  /** Sends bytes, as `application/octet-stream` unless a `content-type` header says otherwise. */
  bytes(bytes: Uint8Array | ArrayBuffer, init?: ReplyInit): Reply {
    if (bytes instanceof Uint8Array) return build(bytesType, bytes, init);
    if (bytes instanceof ArrayBuffer) return build(bytesType, new Uint8Array(bytes), init);
    refusePromise("reply.bytes", bytes);
    throw new TypeError(
      "reply.bytes takes a Uint8Array or an ArrayBuffer. For a Blob, use reply.stream(blob.stream()).",
    );
  },

  /** Sends chunks as fast as the client takes them. The source is cancelled if it is not sent to its end. */
  stream(source: StreamSource, init?: ReplyInit): Reply {
    refusePromise("reply.stream", source);
    const producer = new Producer(source);
    try {
      return build(bytesType, producer, init);
    } catch (error) {
      producer.cancel();
      throw error;
    }
  },

  /** Sends the client to `url`, escaped where it has to be. 303 makes it follow with GET; 307 and 308 keep the method. */
  redirect(url: string | URL, status: 301 | 302 | 303 | 307 | 308 = 303): Reply {
    if (!redirectStatuses.includes(status)) {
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

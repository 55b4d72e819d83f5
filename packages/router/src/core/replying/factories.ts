import { type HeaderList, type HeaderValues, withHeader, withHeaders } from "./headers.ts";
import { Html } from "./html.ts";
import { toJson } from "./json.ts";
import { checkOptionNames } from "./options.ts";
import { checkProblem, type ProblemOptions } from "./problem.ts";
import { problemDocument, problemHeaders } from "./problem-document.ts";
import { Producer, type StreamSource } from "./producer.ts";
import { type Body, checkedStatus, createReply, type Reply } from "./reply.ts";
import { refusePromise } from "./unawaited.ts";

/** A reply's status, 200 by default, and its further headers. */
export interface ReplyInit {
  readonly status?: number;
  readonly headers?: HeaderValues;
}

const noHeaders: HeaderList = [];
const jsonType: HeaderList = ["content-type", "application/json; charset=utf-8"];
const textType: HeaderList = ["content-type", "text/plain; charset=utf-8"];
const htmlType: HeaderList = ["content-type", "text/html; charset=utf-8"];
const bytesType: HeaderList = ["content-type", "application/octet-stream"];
const initNames = ["status", "headers"];
const redirectStatuses = [301, 302, 303, 307, 308];

function build(headers: HeaderList, body: Body, init: ReplyInit | undefined): Reply {
  if (init === undefined) return createReply(200, headers, body);
  checkOptionNames("A reply", init, initNames);
  const status = checkedStatus(init.status ?? 200);
  return createReply(status, init.headers === undefined ? headers : withHeaders(headers, init.headers), body);
}

function withLocation(headers: HeaderList, url: string | URL): HeaderList {
  return withHeader(headers, "location", url instanceof URL ? url.href : url, "set");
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
    return createReply(status, withLocation(noHeaders, url), undefined);
  },

  /** 204, with no body. */
  noContent(): Reply {
    return createReply(204, noHeaders, undefined);
  },

  /** 200, with `{ "data": …, "meta": … }`. */
  ok(data: unknown, meta?: object): Reply {
    refusePromise("reply.ok", data);
    return createReply(200, jsonType, toJson({ data: data ?? null, meta }, "reply.ok"));
  },

  /** 201, with `{ "data": … }` and the new resource's `Location`. */
  created(data: unknown, location?: string | URL): Reply {
    refusePromise("reply.created", data);
    const headers = location === undefined ? jsonType : withLocation(jsonType, location);
    return createReply(201, headers, toJson({ data: data ?? null }, "reply.created"));
  },

  /** An RFC 9457 problem: what `throw new Problem(status, options)` is answered with, without the throw. */
  problem(status: number, options: ProblemOptions = {}): Reply {
    checkProblem(status, options);
    return createReply(status, problemHeaders(options), problemDocument(status, options), options);
  },
};

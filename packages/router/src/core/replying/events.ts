import { checkOptionNames, checkWholeNumber } from "../../arguments/options.ts";
import { refusePromise } from "../../arguments/unawaited.ts";
import type { Incoming } from "../request/incoming.ts";
import { toJson } from "./json.ts";
import { type Cursor, cursorOver, Producer, type Step } from "./producer.ts";

/** One event of `reply.events`. */
export interface ServerEvent {
  /** Text is sent as it is, and anything else as JSON. */
  readonly data?: unknown;
  /** The name that the client listens for; `message` by default. */
  readonly event?: string | undefined;
  /** What a client that reconnects sends back as `Last-Event-ID`. */
  readonly id?: string | number | bigint | undefined;
  /** Milliseconds that the client waits before it reconnects. */
  readonly retry?: number | undefined;
}

/** What `reply.events` sends: a generator, a stream or any other iterable of events. */
export type ServerEvents = AsyncIterable<ServerEvent> | ReadableStream<ServerEvent> | Iterable<ServerEvent>;

/** Milliseconds of silence before a comment is sent. Bun drops a stream that is idle for 10 seconds. */
const heartbeat = 5000;
/** The first comes early, because Bun and Firefox take a stream for open only once it has a byte. */
const firstHeartbeat = 40;

const fields = ["data", "event", "id", "retry"];
const comment: Step = { value: ":\n\n" };
const end: Step = { done: true };

/** The body of `reply.events`. */
export class EventStream extends Producer {
  readonly #text: EventText;

  constructor(source: ServerEvents) {
    const text = new EventText(eventsOf(source));
    super({ [Symbol.asyncIterator]: () => text as AsyncIterator<string> });
    this.#text = text;
  }

  protected override attached(incoming: Incoming): void {
    // It has no end to wait for, and its client will reconnect.
    incoming.onShutdown?.(() => this.#text.finish());
  }
}

function eventsOf(source: ServerEvents): Cursor {
  refusePromise("reply.events", source);
  const cursor = cursorOver(source);
  if (cursor !== undefined) return cursor;
  if (typeof source !== "object" || source === null || !(Symbol.iterator in source)) {
    throw new TypeError("reply.events takes an iterable or a stream of { data }, such as generate().");
  }
  const iterator = source[Symbol.iterator]();
  return { next: async () => iterator.next(), stop: () => iterator.return?.() };
}

/** Events as text, with a comment whenever the source is silent. It races no promises, which would leak on a quiet source. */
class EventText {
  readonly #events: Cursor;
  #silence = firstHeartbeat;
  #isAsking = false;
  #isFinished = false;
  /** What the source gave while a comment was on its way. */
  #early: Promise<Step> | undefined;
  #deliver: ((step: Step | Promise<Step>) => void) | undefined;

  constructor(events: Cursor) {
    this.#events = events;
  }

  next(): Promise<Step> {
    if (this.#isFinished) {
      this.return().catch(() => {});
      return Promise.resolve(end);
    }
    const early = this.#early;
    this.#early = undefined;
    if (early !== undefined) return early;
    return new Promise((resolve) => {
      if (!this.#isAsking) this.#ask();
      const timer = setTimeout(() => this.#deliver?.(comment), this.#silence);
      this.#silence = heartbeat;
      this.#deliver = (step) => {
        clearTimeout(timer);
        this.#deliver = undefined;
        resolve(step);
      };
    });
  }

  #ask(): void {
    const step = Promise.resolve(this.#events.next()).then(({ done, value }) =>
      done ? end : { value: textOf(value) },
    );
    const settled = () => {
      this.#isAsking = false;
      if (this.#deliver === undefined) this.#early = step;
      else this.#deliver(step);
    };
    this.#isAsking = true;
    step.then(settled, settled);
  }

  /** Ends the stream as if its source had. The reader's next call stops the source, in the reader's async context. */
  finish(): void {
    this.#isFinished = true;
    this.#deliver?.(comment);
  }

  async return(): Promise<Step> {
    // The reader is not kept waiting: a generator stops only once what it awaits has come.
    this.#deliver?.(end);
    await this.#events.stop();
    return end;
  }
}

function textOf(given: unknown): string {
  refusePromise("reply.events", given);
  if (typeof given !== "object" || given === null) {
    throw new TypeError("reply.events takes events as objects. Yield { data: value }.");
  }
  checkOptionNames("An event", given, fields);
  const { data, event, id, retry } = given as ServerEvent;
  let text = line("event", event) + line("id", id);
  if (retry !== undefined) {
    checkWholeNumber("An event's retry, in milliseconds,", retry, 0);
    text += `retry: ${retry}\n`;
  }
  // A browser drops a named event that has no data line.
  if (data === undefined && event === undefined) return `${text}\n`;
  const lines = typeof data === "string" ? data : data === undefined ? "" : toJson(data, "An event's data");
  return `${text}data: ${lines.replace(/\r\n?|\n/g, "\ndata: ")}\n\n`;
}

function line(name: string, value: unknown): string {
  if (value === undefined) return "";
  refusePromise(`An event's ${name}`, value);
  const isText = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
  if (isText && !/[\r\n\0]/.test(`${value}`)) return `${name}: ${value}\n`;
  throw new TypeError(`An event's ${name} must be text or a number, with no line break or NUL. Put such text in data.`);
}

import { ValidationError } from "@silverback/validate";
import { isThenable } from "../arguments/unawaited.ts";
import type { RequestContext } from "../core/context/context.ts";
import { currentAsyncContext } from "../core/replying/async-context.ts";
import { errorReply } from "../core/replying/errors.ts";
import { logFailure } from "../core/replying/log.ts";
import { Problem } from "../index.ts";
import { bindMessage, isLarger, type Message } from "./messages.ts";
import type { SocketSettings } from "./options.ts";
import { OpenSocket } from "./socket.ts";

/** A runtime's own WebSocket. What is optional here, some runtimes lack. */
export interface Transport {
  /** Bytes that were sent and that the peer has yet to take. */
  buffered(): number;
  send(message: Message): void;
  close(code: number, reason: string): void;
  /** Drops the connection, and whatever waits to be sent. */
  terminate?(): void;
  ping?(): void;
  pause?(): void;
  resume?(): void;
}

/** Roughly what it costs to hold a message, beyond its bytes. Without it, empty messages would pass every limit. */
export const messageOverhead = 256;

/** Past this many bytes of waiting messages, reading stops. Not sooner, since a paused socket cannot see its peer leave. */
const pauseAfter = 256 * 1024;

/** One WebSocket, from its handshake to its `close` hook: runs the hooks in order, and keeps the limits. */
export class Connection {
  readonly settings: SocketSettings;
  readonly protocol: string;
  readonly #ctx: RequestContext;
  readonly #context = currentAsyncContext();
  readonly #socket = new OpenSocket(this);
  #transport!: Transport;
  #controller: AbortController | undefined;
  #pinger: ReturnType<typeof setInterval> | undefined;
  #queue: Message[] = [];
  #queued = 0;
  #isBusy = false;
  #isPaused = false;
  #isClosed = false;
  #dropsMessages = false;
  #wasHeard = true;
  #last: (() => unknown) | undefined;
  /** Called with a promise for the end of the `close` hook, when the socket closes. */
  onClose: ((finished: Promise<void>) => void) | undefined;

  constructor(ctx: RequestContext, settings: SocketSettings, protocol: string) {
    this.#ctx = ctx;
    this.settings = settings;
    this.protocol = protocol;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#isClosed) this.#controller.abort();
    return this.#controller.signal;
  }

  get isDrained(): boolean {
    return this.#isClosed || this.#transport.buffered() === 0;
  }

  /** The handshake is over. */
  opened(transport: Transport): void {
    const { hooks, pingInterval } = this.settings;
    this.#transport = transport;
    if (transport.ping && pingInterval > 0) this.#pinger = setInterval(() => this.#ping(), pingInterval);
    this.#run(() => hooks.open?.(this.#socket));
    this.#proceed();
  }

  /** The peer has shown that it is alive. */
  heard(): void {
    this.#wasHeard = true;
  }

  /** The peer has sent a message. */
  received(message: Message): void {
    if (this.#isClosed) return;
    const { maxMessageSize, maxBuffered } = this.settings;
    this.#wasHeard = true;
    if (isLarger(message, maxMessageSize)) {
      this.leave(1009, `A message may have at most ${maxMessageSize} bytes.`);
    } else if (!this.#transport.pause && this.#queued > maxBuffered) {
      this.leave(1008, "Messages came faster than they could be handled.");
    } else {
      this.#queue.push(message);
      this.#queued += message.length + messageOverhead;
      this.#proceed();
      if (this.#queued > pauseAfter && !this.#isClosed) this.#setPaused(true);
    }
  }

  send(message: Message): void {
    if (this.#isClosed) return;
    if (this.#transport.buffered() > this.settings.maxBuffered) this.#drop(1008, "The peer reads too slowly.");
    else this.#transport.send(message);
  }

  /** The application closes the socket, and wants no more messages. */
  close(code: number, reason: string): void {
    this.#dropsMessages = true;
    this.leave(code, reason);
  }

  /** Closes the socket. Messages that have already come still reach their hook. */
  leave(code: number, reason: string): void {
    this.closed(code, reason, () => this.#transport.close(code, reason));
  }

  /** The socket has closed, or is closed by `closeTransport`. Only the first call counts. */
  closed(code: number, reason: string, closeTransport?: () => void): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    clearInterval(this.#pinger);
    // The peer's answer to the close has to be read.
    this.#setPaused(false);
    closeTransport?.();
    const finished = new Promise<void>((resolve) => {
      this.#last = async () => {
        try {
          await this.settings.hooks.close?.(this.#socket, code, reason);
        } finally {
          resolve();
        }
      };
    });
    this.onClose?.(finished);
    this.#context.runInAsyncScope(() => this.#controller?.abort());
    // Not at once: another socket's hook may be in the middle of sending to a list that this one's hook will change.
    queueMicrotask(() => this.#proceed());
  }

  #drop(code: number, reason: string): void {
    const transport = this.#transport;
    this.closed(code, reason, () => (transport.terminate ? transport.terminate() : transport.close(code, reason)));
  }

  #ping(): void {
    if (!this.#wasHeard && !this.#isPaused) {
      this.#drop(1006, "The peer did not answer a ping.");
      return;
    }
    this.#wasHeard = false;
    this.#transport.ping?.();
  }

  #setPaused(isPaused: boolean): void {
    if (this.#isPaused === isPaused) return;
    this.#isPaused = isPaused;
    // A pong could not be read in the meantime.
    this.#wasHeard = true;
    if (isPaused) this.#transport.pause?.();
    else this.#transport.resume?.();
  }

  /** Runs the hooks that are due, until one has to be waited for. */
  #proceed(): void {
    while (!this.#isBusy) {
      const message = this.#dropsMessages ? undefined : this.#queue.shift();
      if (message === undefined) {
        const last = this.#last;
        this.#last = undefined;
        this.#setPaused(false);
        if (last !== undefined) this.#run(last);
        return;
      }
      this.#queued -= message.length + messageOverhead;
      this.#run(() => this.#deliver(message));
    }
  }

  #run(hook: () => unknown): void {
    this.#isBusy = true;
    try {
      const result = this.#context.runInAsyncScope(hook);
      if (isThenable(result)) {
        void this.#wait(result);
        return;
      }
    } catch (error) {
      this.#fail(error);
    }
    this.#isBusy = false;
  }

  async #wait(result: PromiseLike<unknown>): Promise<void> {
    try {
      await result;
    } catch (error) {
      this.#fail(error);
    }
    this.#isBusy = false;
    this.#proceed();
  }

  #deliver(message: Message): unknown {
    const { hooks, receives } = this.settings;
    if (receives === undefined) return hooks.message?.(this.#socket, message);
    const { settings, incoming } = this.#ctx;
    return bindMessage(this.#ctx, receives, message).then(
      (value) => this.#dropsMessages || hooks.message?.(this.#socket, value),
      (error) => {
        if (!(error instanceof ValidationError || (error instanceof Problem && error.status < 500))) throw error;
        this.send(errorReply(error, settings.errors, incoming).body as string);
      },
    );
  }

  #fail(error: unknown): void {
    // Work that was given the socket's signal ends this way, which is no fault.
    if (this.#isClosed && error instanceof Error && error.name === "AbortError") return;
    this.#context.runInAsyncScope(() => logFailure(error, this.#ctx.incoming));
    this.close(1011, "");
  }
}

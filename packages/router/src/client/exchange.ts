import { LEAN } from "../endpoint/build.ts";
import type { CookieJar } from "./cookie-jar.ts";
import { withDeadline } from "./deadline.ts";
import { ResponseError } from "./errors.ts";
import { type Arriving, labelOf, type Outgoing, type Received } from "./messages.ts";
import type { ClientOptions, RequestOptions } from "./options.ts";
import { receive } from "./receiving.ts";
import { redirected } from "./redirects.ts";
import { responseOf } from "./response.ts";
import type { Transport } from "./transports.ts";

/** What a client's requests share. */
export interface Session {
  readonly transport: Transport;
  readonly jar: CookieJar | undefined;
  readonly defaults: ClientOptions;
}

/** The last response of an exchange. */
export interface Answer extends Arriving {
  /** Begins the message of an error about it. */
  readonly start: string;
  /** Reads it to its end, within `maxSize`. */
  whole(): Promise<Received>;
}

const MAX_SIZE = 64 * 1024 * 1024;

/**
 * Sends a request, follows its redirects, and gives the last response to `read`, all within the timeout. A redirect
 * whose status is a key of `expected` is not followed.
 */
export function exchange<Result>(
  session: Session,
  first: Outgoing,
  options: RequestOptions,
  expected: object,
  read: (answer: Answer, controller: AbortController) => Promise<Result>,
): Promise<Result> {
  const { defaults } = session;
  const { timeout = defaults.timeout ?? 30_000, maxSize = defaults.maxSize ?? MAX_SIZE } = options;
  const follows = (options.redirect ?? defaults.redirect) !== "manual";
  return withDeadline(labelOf(first), timeout, options.signal, async (controller) => {
    for (let sent = first, followed = 0; ; followed++) {
      const arriving = await send(session, { ...sent, follows }, controller.signal);
      const start = `${labelOf(sent)} answered ${arriving.status}`;
      const whole = () => receive(start, arriving, maxSize);
      const next =
        !LEAN && follows && !(arriving.status in expected) ? redirected(sent, arriving, followed) : undefined;
      if (LEAN || next === undefined) return read({ ...arriving, start, whole }, controller);
      // Read, so that its connection can serve again. What it says does not matter, so it is not decoded.
      const received = await receive(start, { ...arriving, coding: null }, maxSize);
      if (typeof next === "string") {
        throw new ResponseError(`${start}, which is not followed: ${next}.`, responseOf(received, undefined));
      }
      sent = next;
    }
  });
}

async function send({ transport, jar }: Session, sent: Outgoing, signal: AbortSignal): Promise<Arriving> {
  signal.throwIfAborted();
  const headers = new Headers(sent.headers);
  if (!LEAN && jar !== undefined) {
    // The caller's cookies come first, since of two with one name the first counts.
    const cookies = [headers.get("cookie"), ...jar.pairsFor(sent.url)].filter(Boolean);
    if (cookies.length > 0) headers.set("cookie", cookies.join("; "));
  }
  const fail = (cause: unknown): never => {
    signal.throwIfAborted();
    const { message, code } = Object(cause) as { message?: string; code?: string };
    throw new Error(`${labelOf(sent)} got no whole answer: ${message || code}`, { cause });
  };
  const arriving = await transport({ ...sent, headers }, signal).catch(fail);
  if (!LEAN) jar?.store(sent.url, arriving.headers);
  const chunks = (async function* () {
    try {
      yield* arriving.chunks;
    } catch (cause) {
      fail(cause);
    }
  })();
  return { ...arriving, chunks };
}

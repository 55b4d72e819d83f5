import { checkMilliseconds, checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import { type Context, type Middleware, Problem } from "../index.ts";
import { clientKey } from "./client-key.ts";
import { type Count, Counters } from "./counters.ts";
import { documented } from "./documented.ts";

type Key = string | number | bigint | undefined;

/** Counts requests for several processes. Every limiter of `rate-limiter-flexible` is one. */
export interface RateLimitStore {
  /** Counts one request. It may give the count by rejecting with it, which refuses the request. */
  consume(key: string): PromiseLike<{ readonly consumedPoints: number; readonly msBeforeNext: number }>;
  /** The store's own limit, which must be `limit`. */
  readonly points?: number;
  /** The store's own window in seconds, which must be `window`. */
  readonly duration?: number;
}

/** How many requests `rateLimit` lets through, and where it counts them. */
export interface RateLimitOptions {
  /** The requests that one key may make in a window. */
  readonly limit: number;
  /** In milliseconds, from a key's first request. */
  readonly window: number;
  /** Whose request this is. By default, and where it gives `undefined`, that is `ctx.ip`. */
  readonly key?: (ctx: Context) => Key | PromiseLike<Key>;
  /** In place of this process's memory. */
  readonly store?: RateLimitStore;
  /** While the store is down: answer 503, which is the default; let all through; or count in this process. */
  readonly whenStoreFails?: "refuse" | "allow" | "memory";
  /** Milliseconds after which a silent store counts as down. 1000 by default. */
  readonly storeTimeout?: number;
  /** The most keys kept in memory, 100,000 by default. Past that, those not seen for longest are forgotten. */
  readonly maxKeys?: number;
}

const description = {
  returns: { 429: { description: "Too many requests.", headers: { "Retry-After": "Seconds to wait." } } },
};

/**
 * Answers 429, with `Retry-After`, to a client that has made too many requests.
 *
 * @example router.use(rateLimit({ limit: 100, window: 60_000 }));
 */
export function rateLimit(options: RateLimitOptions): Middleware {
  checkOptions(options);
  const { limit, window, key, store, whenStoreFails = "refuse", storeTimeout = 1000, maxKeys = 100_000 } = options;
  const counters = new Counters(window, maxKeys);
  let hasWarned = false;

  async function keyOf(ctx: Context): Promise<string> {
    // Read first: a socket forgets its peer when the client leaves.
    const { ip } = ctx;
    const chosen = await key?.(ctx);
    if (chosen !== undefined && chosen !== null) {
      // The prefix keeps a key that a client picks from using up the allowance of someone's address.
      if (typeof chosen === "string" || typeof chosen === "bigint" || Number.isFinite(chosen)) {
        return `key:${await clientKey(String(chosen))}`;
      }
      throw new TypeError(`rateLimit's key must give text, a number or undefined, but gave a ${typeof chosen}.`);
    }
    if (ip !== undefined) return `ip:${await clientKey(ip)}`;
    if (!hasWarned && !ctx.signal.aborted) {
      hasWarned = true;
      ctx.report(new Error("rateLimit has no ctx.ip here, so all clients share one limit. Set trustProxy, or a key."));
    }
    return "ip:unknown";
  }

  async function count(ctx: Context): Promise<Count | undefined> {
    const client = await keyOf(ctx);
    if (store === undefined) return counters.add(client);
    try {
      return await countInStore(store, client, limit, storeTimeout);
    } catch (failure) {
      const cause = new Error("rateLimit's store failed.", { cause: failure });
      if (whenStoreFails === "refuse") throw new Problem(503, { cause });
      ctx.report(cause);
      return whenStoreFails === "memory" ? counters.add(client) : undefined;
    }
  }

  return documented(async (ctx, next) => {
    const counted = await count(ctx);
    if (counted === undefined) return next();
    const remaining = limit - counted.consumedPoints;
    const seconds = Math.max(1, Math.ceil(counted.msBeforeNext / 1000));
    const standing = {
      "ratelimit-limit": limit,
      "ratelimit-remaining": Math.max(0, remaining),
      "ratelimit-reset": seconds,
    };
    if (remaining < 0) {
      throw new Problem(429, {
        detail: `Try again in ${seconds} s.`,
        headers: { "retry-after": seconds, ...standing },
      });
    }
    const answer = await next();
    // Of several limits, the client needs to know the nearest.
    if (Number(answer.header("ratelimit-remaining")) <= remaining) return answer;
    for (const [name, value] of Object.entries(standing)) answer.header(name, value);
    return answer;
  }, description);
}

function countInStore(store: RateLimitStore, key: string, limit: number, timeout: number): Promise<Count> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Count>((resolve, reject) => {
    // A Redis client queues commands while it reconnects, so a store that is down is often only silent.
    timer = setTimeout(() => reject(new Error(`It gave no answer in ${timeout} ms.`)), timeout);
    Promise.resolve(store.consume(key)).then(
      (count) => (isCount(count) ? resolve(count) : reject(new Error("It gave no { consumedPoints, msBeforeNext }."))),
      (count) =>
        isCount(count) ? resolve({ consumedPoints: limit + 1, msBeforeNext: count.msBeforeNext }) : reject(count),
    );
  }).finally(() => clearTimeout(timer));
}

function isCount(value: unknown): value is Count {
  const { consumedPoints, msBeforeNext } = (value ?? {}) as Partial<Count>;
  return Number.isFinite(consumedPoints) && Number.isFinite(msBeforeNext);
}

function checkOptions(options: RateLimitOptions): void {
  const names = ["limit", "window", "key", "store", "whenStoreFails", "storeTimeout", "maxKeys"];
  checkOptionNames("rateLimit", options, names);
  const { limit, window, key, store, whenStoreFails = "refuse", storeTimeout, maxKeys } = options;
  checkWholeNumber("rateLimit's limit", limit, 1);
  checkWholeNumber("rateLimit's window, in milliseconds,", window, 1);
  if (storeTimeout !== undefined) checkMilliseconds("rateLimit's storeTimeout", storeTimeout);
  if (maxKeys !== undefined) checkWholeNumber("rateLimit's maxKeys", maxKeys, 2, 2 ** 24);
  if (key !== undefined && typeof key !== "function") {
    throw new TypeError("rateLimit's key must be a function, such as (ctx) => ctx.params.account.");
  }
  if (!["refuse", "allow", "memory"].includes(whenStoreFails)) {
    throw new TypeError('rateLimit\'s whenStoreFails must be "refuse", "allow" or "memory".');
  }
  if (store === undefined) return;
  const wanted = `{ points: ${limit}, duration: ${window / 1000} }`;
  if (typeof store?.consume !== "function") {
    throw new TypeError(`rateLimit's store must be a limiter of rate-limiter-flexible, made with ${wanted}.`);
  }
  const { points = limit, duration = window / 1000 } = store;
  if (points !== limit || duration !== window / 1000) {
    throw new TypeError(
      `rateLimit's store has { points: ${points}, duration: ${duration} }, but limit and window mean ${wanted}.`,
    );
  }
}

import type { Dto } from "@silverback/schema";
import { checkOptionNames } from "../arguments/options.ts";
import { type Context, contextKey, type Middleware, type Reply } from "../index.ts";
import { checkCookie, defaultMaxAge, type SignedCookieOptions, setCookie } from "./cookie.ts";
import { type Session, type SessionLifetime, SessionState, type Stored } from "./state.ts";
import { nowInSeconds, tokens } from "./tokens.ts";

/** A session cookie's keys, name, lifetime and attributes. */
export interface SessionOptions extends SignedCookieOptions, SessionLifetime {
  /** By default `session`; over HTTPS and without a `domain` or `path`, `__Host-session`. */
  readonly name?: string;
}

/** The middleware that opens and saves sessions. */
export interface Sessions<Data extends Dto> extends Middleware {
  /** The session of a request that this middleware is running for. */
  of(ctx: Context<object>): Session<Data>;
}

/** Browsers drop, without a word, a cookie whose name and value take more bytes. */
const largestCookie = 4096;

/**
 * Keeps a value for each client in an encrypted cookie. Any process with the keys can read it.
 *
 * @example
 * const sessions = session(dto({ userId: field.int() }), { keys: [process.env.COOKIE_KEY] });
 * router.use(sessions).get("/me", (ctx) => reply.ok(sessions.of(ctx).value));
 */
export function session<Data extends Dto>(dto: Data, options: SessionOptions): Sessions<Data> {
  if (typeof dto !== "function" || typeof dto.shape !== "object") {
    throw new TypeError("session takes a DTO, then its options: session(dto({ userId: field.int() }), { keys }).");
  }
  checkOptionNames("session", options, ["keys", "name", "maxAge", "persistent", "cookie"]);
  const { keys, name = "session", maxAge = defaultMaxAge, persistent = true, cookie = {} } = options;
  checkCookie("session", name, options);
  const sealed = tokens("session", keys, "seal", name);
  // The prefix keeps a sibling subdomain, or a page on plain HTTP, from planting a session of its own.
  const takesPrefix = !options.name && !cookie.domain && (cookie.path ?? "/") === "/" && cookie.secure !== false;
  const nameFor = (ctx: Context) => (takesPrefix && ctx.scheme === "https" ? `__Host-${name}` : name);
  const key = contextKey<() => Session<Data>>(`session ${name}`);

  async function save(ctx: Context, answer: Reply, stored: Stored | undefined): Promise<Reply> {
    if (stored === undefined) return setCookie(ctx, answer, nameFor(ctx), "", { ...cookie, maxAge: 0 });
    const token = await sealed.write(stored);
    const size = nameFor(ctx).length + token.length;
    if (size > largestCookie) {
      throw new RangeError(
        `The session takes ${size} bytes once sealed, and browsers keep ${largestCookie}. ` +
          "Keep an identifier in it and the rest in a database, and take the flash messages that you add.",
      );
    }
    const left = stored.transient ? undefined : Math.max(0, stored.exp - nowInSeconds());
    return setCookie(ctx, answer, nameFor(ctx), token, { ...cookie, maxAge: left });
  }

  async function run(ctx: Context, next: () => Promise<Reply>): Promise<Reply> {
    let state: SessionState<Data> | undefined;
    let hasReplied = false;
    const sent = ctx.cookie(nameFor(ctx));
    const opened = await sealed.read(sent);
    ctx.set(key, () => {
      state ??= new SessionState(dto, { maxAge, persistent }, opened?.claims);
      if (hasReplied) state.close();
      return state;
    });
    const answer = await next();
    hasReplied = true;
    // A reply that never looked at the session is the same for all, and may be cached as such.
    if (state === undefined) return answer;
    const { stored, changed, cleared } = state.close();
    answer.vary("Cookie");
    // A cookie that does not open here may open in a process with a newer key or DTO, so clearing removes it too.
    if (changed || opened?.hasOldKey || (cleared && sent !== undefined)) return save(ctx, answer, stored);
    return answer.header("cache-control") === undefined ? answer.header("cache-control", "private") : answer;
  }

  function of(ctx: Context<object>): Session<Data> {
    const open = ctx.get(key);
    if (open !== undefined) return open();
    throw new Error(
      `No middleware opened the session "${name}". Add what session() gave with use(), ahead of whatever reads it.`,
    );
  }

  const middleware: Middleware = (ctx, next) => (ctx.get(key) === undefined ? run(ctx, next) : next());
  return Object.assign(middleware, { of });
}

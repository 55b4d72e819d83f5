import { checkOptionNames } from "../arguments/options.ts";
import { refusePromise } from "../arguments/unawaited.ts";
import {
  type Context,
  type ContextKey,
  contextKey,
  type MatchedRoute,
  type Middleware,
  Problem,
  reply,
} from "../index.ts";
import { documented } from "./documented.ts";

/** A middleware that lets in only known users. */
export interface Guard<User> extends Middleware {
  /** `ctx.require(guard.user)` gives what `verify` returned. */
  readonly user: ContextKey<User>;
}

/** A user, or a falsy value to refuse the credentials. */
type Verdict<User> = User | undefined | null | false | "";

interface GuardOptions {
  /** Picks the routes that are open to all, as in `(route) => route.meta("public") === true`. */
  readonly except?: (route: MatchedRoute) => boolean;
  /** Named in `WWW-Authenticate`. `api` by default. */
  readonly realm?: string;
  /** The security scheme's name in OpenAPI. `bearer` or `basic` by default. */
  readonly name?: string;
  /** The security scheme's description in OpenAPI. */
  readonly description?: string;
}

/** How `bearer` finds a user. */
export interface BearerOptions<User> extends GuardOptions {
  /** Gives the token's user, or a falsy value to refuse it. */
  readonly verify: (token: string, ctx: Context) => Verdict<User> | PromiseLike<Verdict<User>>;
}

/** How `basic` finds a user. */
export interface BasicOptions<User> extends GuardOptions {
  /** Gives the user, or a falsy value to refuse the credentials. */
  readonly verify: (username: string, password: string, ctx: Context) => Verdict<User> | PromiseLike<Verdict<User>>;
}

/** How one scheme words a 401. `parameters` follow the realm in its challenge. */
interface Refusal {
  readonly detail: string;
  readonly parameters: string;
}

interface Scheme {
  readonly word: "Bearer" | "Basic";
  readonly missing: Refusal;
  readonly wrong: Refusal;
}

/** RFC 6750. A request without a token gets no error code. */
const bearerScheme: Scheme = {
  word: "Bearer",
  missing: { detail: 'Send a token in the header "Authorization: Bearer <token>".', parameters: "" },
  wrong: { detail: "The token is not valid.", parameters: ', error="invalid_token"' },
};

/** RFC 7617. */
const basicScheme: Scheme = {
  word: "Basic",
  missing: { detail: 'Send a username and a password in "Authorization: Basic".', parameters: ', charset="UTF-8"' },
  wrong: { detail: "The username or the password is wrong.", parameters: ', charset="UTF-8"' },
};

/**
 * Answers 401 unless `Authorization: Bearer` has a token that `verify` knows.
 *
 * @example
 * const signedIn = bearer({ verify: (token) => users.byToken(token) });
 * api.use(signedIn).get("/me", (ctx) => reply.ok(ctx.require(signedIn.user)));
 */
export function bearer<User>(options: BearerOptions<User>): Guard<User> {
  return guard(bearerScheme, options, (token, ctx) => options.verify(token, ctx));
}

/**
 * Answers 401 unless `Authorization: Basic` has a username and a password that `verify` knows.
 *
 * @example admin.use(basic({ verify: (username, password) => accounts.find(username, password) }));
 */
export function basic<User>(options: BasicOptions<User>): Guard<User> {
  return guard(basicScheme, options, (encoded, ctx) => {
    const [, username, password] = /^([^:\p{Cc}]*):(\P{Cc}*)$/u.exec(decodeBasic(encoded)) ?? [];
    return username !== undefined && password !== undefined && options.verify(username, password, ctx);
  });
}

/** Gives "" for what is not base64. */
function decodeBasic(encoded: string): string {
  let latin1 = "";
  try {
    latin1 = atob(encoded);
    const bytes = Uint8Array.from(latin1, (character) => character.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Python's requests, and btoa() in a page, send Latin-1 whatever the challenge says.
    return latin1;
  }
}

function guard<User>(
  { word, missing, wrong }: Scheme,
  options: GuardOptions & { readonly verify: unknown },
  find: BearerOptions<User>["verify"],
): Guard<User> {
  const scheme = word.toLowerCase();
  checkOptions(scheme, options);
  const { except, realm = "api", name = scheme, description } = options;
  const challenge = `${word} realm="${realm.replace(/["\\]/g, "\\$&")}"`;
  const refuse = ({ detail, parameters }: Refusal) =>
    new Problem(401, { detail, headers: { "www-authenticate": challenge + parameters } });
  const form = new RegExp(`^${word} +(.+)$`, "i");
  const user = contextKey<User>(`${name} user`);

  function isPublic(route: MatchedRoute | undefined): boolean {
    const verdict = route !== undefined && except?.(route);
    refusePromise(`${scheme}'s except`, verdict);
    return verdict === true;
  }

  async function admit(ctx: Context): Promise<void> {
    const credentials = form.exec(ctx.header("authorization") ?? "")?.[1];
    if (credentials === undefined) throw refuse(missing);
    const found = !/\s/.test(credentials) && (await find(credentials, ctx));
    if (!found) throw refuse(wrong);
    if (found instanceof Error)
      throw new TypeError(`${scheme}'s verify returned an error. Throw it.`, { cause: found });
    ctx.set(user, found);
  }

  const middleware: Middleware = (ctx, next) => {
    // Only the router's own answer is open: a route that takes OPTIONS has a handler to guard.
    if (ctx.method === "OPTIONS" && ctx.allowedMethods !== undefined) {
      // A preflight may be for a `cors` further in. Other middleware there may count on a user.
      if (ctx.header("access-control-request-method") !== undefined) return next();
      return reply.noContent().header("allow", ctx.allowedMethods.join(", "));
    }
    return isPublic(ctx.route) ? next() : admit(ctx).then(next);
  };
  const described = {
    securitySchemes: { [name]: { type: "http", scheme, description } },
    security: [{ [name]: [] }],
    returns: {
      401: {
        description: "The credentials are missing or wrong.",
        headers: { "WWW-Authenticate": "How to authenticate." },
      },
    },
  };
  const describe = (route: MatchedRoute) => (isPublic(route) ? undefined : described);
  return Object.assign(documented(middleware, describe), { user });
}

function checkOptions(owner: string, options: GuardOptions & { readonly verify: unknown }): void {
  checkOptionNames(owner, options, ["verify", "except", "realm", "name", "description"]);
  const { verify, except, realm = "", name = owner, description = "" } = options;
  const needs = (fits: boolean, what: string): void => {
    if (!fits) throw new TypeError(`${owner} needs ${what}.`);
  };
  needs(typeof verify === "function", "a function as verify, which gives the user or undefined");
  needs(except === undefined || typeof except === "function", "a function as except, which is given a route");
  needs(typeof realm === "string" && /^[ -~]*$/.test(realm), "printable ASCII as its realm");
  needs(typeof name === "string" && /^[\w.-]+$/.test(name), 'letters, digits, ".", "-" and "_" as its name');
  needs(typeof description === "string", "text as its description");
}

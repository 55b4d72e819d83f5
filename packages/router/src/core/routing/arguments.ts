import { isToken } from "../../arguments/text.ts";
import type { Handler, Middleware } from "../dispatching/handlers.ts";
import type { Criteria } from "../matching/criteria.ts";
import { readQueryTemplate } from "../matching/templates/template.ts";

/** Gives `value` back, or throws if it is no function. `role` names it, as in `The handler of "/users"`. */
export function checkedFunction<Run>(role: string, value: Run): Run {
  if (typeof value === "function") return value;
  const advice = typeof value === "object" ? "Pass the function, not its result" : "Check its import";
  throw new TypeError(`${role} must be a function, but is ${quoted(value)}. ${advice}.`);
}

/** Gives a handler back, or throws if it is no function of `(ctx)`. */
export function checkedHandler(role: string, handler: Handler<never>): Handler {
  if (checkedFunction(role, handler).length < 2) return handler as Handler;
  throw new TypeError(`${role} takes one argument and returns a reply: (ctx) => reply.json(value). There is no res.`);
}

/** Gives middleware back, or throws if any is no function of `(ctx, next)`. */
export function checkedMiddleware(middleware: readonly Middleware<never>[]): Middleware[] {
  for (const run of middleware) {
    if (typeof run === "string") {
      throw new TypeError(
        `use() takes no path. For middleware under "${run}", make a router with pathPrefix("${run}").subrouter(), and ` +
          `add both the middleware and those routes to it: it guards only its own. For a router, use mount("${run}", router).`,
      );
    }
    if (typeof run === "object" && "mount" in (run ?? {})) {
      throw new TypeError('use() takes middleware. Attach a router with mount("/prefix", router).');
    }
    if (typeof run === "function" && "hasContent" in run) {
      throw new TypeError('staticFiles() is a handler. Give it a route: pathPrefix("/").handler(staticFiles(folder)).');
    }
    if (checkedFunction("Middleware", run).length > 2) {
      throw new TypeError("Middleware takes (ctx, next). Wrap a function of (req, res, next) in fromConnect().");
    }
  }
  return middleware as Middleware[];
}

/** Checks method names, and puts them in upper case. */
export function readMethods(methods: readonly string[]): string[] {
  const isMethod = (method: string) => isToken(method) && !/[*|]/.test(method);
  return readNames(methods, isMethod, 'methods("GET", "POST")').map((method) => method.toUpperCase());
}

/** Checks schemes, and puts them in lower case. */
export function readSchemes(schemes: readonly string[]): string[] {
  const isScheme = (scheme: string) => /^https?$/i.test(scheme);
  return readNames(schemes, isScheme, 'schemes("https", "http")').map((scheme) => scheme.toLowerCase());
}

function readNames(names: readonly string[], isValid: (name: string) => boolean, example: string): string[] {
  const bad = names.findIndex((name) => typeof name !== "string" || !isValid(name));
  if (names.length > 0 && bad === -1) return [...new Set(names)];
  const problem = names.length === 0 ? "Nothing was named" : `${quoted(names[bad])} is not valid here`;
  throw new TypeError(`${problem}. Give each name as an argument of its own, as in ${example}.`);
}

/** Checks the argument of `headers()`. */
export function readHeaders(headers: Readonly<Record<string, string | RegExp>>): Criteria["headers"] {
  return entriesOf(headers, 'headers({ "x-api": "2" })').map(([name, expected]) => {
    if (!isToken(name)) throw new TypeError(`${quoted(name)} cannot name a header. Leave out spaces and colons.`);
    if (typeof expected === "string" || expected instanceof RegExp) return [name.toLowerCase(), expected];
    throw new TypeError(
      `The header "${name}" needs a string, a RegExp, or "" for any value, but has ${quoted(expected)}.`,
    );
  });
}

/** Checks the argument of `queries()`. */
export function readQueries(queries: Readonly<Record<string, string>>): Criteria["queries"] {
  return entriesOf(queries, 'queries({ page: "{page}" })').map(([key, text]) => readQueryTemplate(key, text));
}

function entriesOf<Value>(record: Readonly<Record<string, Value>>, example: string): [string, Value][] {
  // The entries of a Map or of Headers are no properties, so it would ask nothing of a request.
  if (typeof record === "object" && record !== null && !(Symbol.iterator in record)) return Object.entries(record);
  throw new TypeError(`Expected a plain object, as in ${example}, but got ${quoted(record)}.`);
}

function quoted(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

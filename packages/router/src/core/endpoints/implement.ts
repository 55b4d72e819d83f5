import { isDto, readerOf, type StandardSchema } from "@silverback/schema/internal";
import { checkOptionNames } from "../../arguments/options.ts";
import { OPTIONS } from "../binding/binding.ts";
import { checksFor } from "../binding/checks.ts";
import type { Bindable, BindOptions } from "../binding/types.ts";
import type { Context } from "../context/context.ts";
import type { Handler } from "../dispatching/handlers.ts";
import type { Reply } from "../replying/reply.ts";
import { describedResponse, type ResponseDescription, type RouteDescription } from "./documentation.ts";
import { responder } from "./respond.ts";
import { checkTransforms } from "./transforms.ts";
import type { Endpoint } from "./types.ts";

/** What an endpoint needs of its route. */
interface Documented {
  methods(method: string): this;
  describe(description: RouteDescription): this;
  accepts(schema: Bindable, options: Pick<BindOptions, "accept">): this;
  returns(status: number, response: ResponseDescription): this;
}

/**
 * Adds the route of an endpoint through `add`: it binds, runs `handler`, and is documented, all from the one value.
 * `prefix` is the path of the subrouters from the nearest `new Router()` down to the one that it is added to.
 */
export function implement<Route extends Documented>(
  prefix: string,
  add: (template: string, handler: Handler) => Route,
  endpoint: Endpoint,
  handler: unknown,
  options: BindOptions | undefined,
): Route {
  if (typeof endpoint?.template !== "string") {
    throw new TypeError('implement() takes an endpoint first. Make one with endpoint() from "silverback/endpoint".');
  }
  const { method, template, accepts } = endpoint;
  const label = `${method} ${template}`;
  if (typeof handler !== "function") throw new TypeError(`${label} needs a handler next, as in (input, ctx) => ….`);
  if (options !== undefined && accepts === undefined) {
    throw new TypeError(`${label} has no input to bind. Remove the options, or give the endpoint accepts.`);
  }
  const bind =
    options === undefined ? endpoint.bind : { ...endpoint.bind, ...options, ...checksOf(endpoint.bind, options) };
  if (accepts !== undefined && bind !== undefined) checkBindOptions(`The binding of ${label}`, accepts, bind);
  const responses = Object.entries(endpoint.returns).map(
    ([status, response]) => [Number(status), describedResponse(response)] as const,
  );
  for (const [status, response] of responses) checkTransforms(`The ${status} of ${label}`, response);
  const respond = responder(label, responses);
  const run = (input: unknown, ctx: Context): Reply | Promise<Reply> => {
    // Set here and not on every context, so that other routes pay nothing.
    (ctx as Context & { respond: typeof respond }).respond = respond;
    return handler(input, ctx);
  };

  const route = add(below(prefix, endpoint), (ctx) =>
    accepts === undefined ? run(undefined, ctx) : ctx.bind(accepts, bind).then((input) => run(input, ctx)),
  );
  route.methods(method).describe(endpoint.describe);
  if (accepts !== undefined && canBeDocumented(accepts)) route.accepts(accepts, { accept: bind?.accept });
  for (const [status, response] of responses) route.returns(status, response);
  return route;
}

/** What is left of an endpoint's template below a subrouter's prefix. */
function below(prefix: string, { method, template }: Endpoint): string {
  const start = prefix.replace(/\/+$/, "");
  const rest = template.slice(start.length);
  if (template.startsWith(start) && /^(?:$|\/|\{\/)/.test(rest)) return rest;
  throw new TypeError(
    `${method} ${template} cannot be implemented on the subrouter of "${prefix}". An endpoint's template is its ` +
      "whole path, so begin it with that prefix, spelled the same, or implement it on another router.",
  );
}

/** Throws now what `ctx.bind` would throw at the first request. */
function checkBindOptions(owner: string, accepts: Bindable, options: BindOptions): void {
  checkOptionNames(owner, options, OPTIONS);
  const { validate, checks } = options;
  readerOf(accepts, owner).checkOptions({ validate, checks: checks && checksFor(checks, undefined) });
}

/** Both may have checks, and none may be lost. */
function checksOf(declared: BindOptions | undefined, given: BindOptions): BindOptions | undefined {
  return declared?.checks && given.checks && { checks: { ...declared.checks, ...given.checks } };
}

function canBeDocumented(schema: Bindable): boolean {
  return Array.isArray(schema) || isDto(schema) || "jsonSchema" in (schema as StandardSchema)["~standard"];
}

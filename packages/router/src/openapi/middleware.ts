import { isRecord } from "@silverback/schema/internal";
import { checkOptionNames } from "../arguments/options.ts";
import { refusePromise } from "../arguments/unawaited.ts";
import { readDescription, readResponse, type Security } from "../core/endpoints/documentation.ts";
import { last, type Nesting } from "../core/routing/registration.ts";
import type { MiddlewareDescription } from "../middleware/index.ts";
import type { SecurityScheme } from "./objects.ts";

const owner = "a middleware's description";

/** What the middleware around a route says of itself through `documented`. Its schemes are added to `schemes`. */
export function describeMiddleware(nesting: Nesting, schemes: Map<string, SecurityScheme>) {
  const all = [...new Set(nesting.flatMap(({ handlers }) => handlers.middleware))].map((middleware) => {
    const said: MiddlewareDescription =
      (middleware as { describe?(route: unknown): MiddlewareDescription }).describe?.(last(nesting).route) ?? {};
    refusePromise("documented", said);
    checkOptionNames(owner, said, ["securitySchemes", "security", "returns"]);
    readDescription(owner, { security: said.security });
    for (const [name, scheme] of Object.entries(said.securitySchemes ?? {})) addScheme(schemes, name, scheme);
    return said;
  });
  const demands = all.flatMap(({ security }) => (security?.length ? [security] : []));
  return {
    security: demands.length > 0 ? demands.reduce(both) : undefined,
    responses: all
      .flatMap(({ returns = {} }) => Object.entries(returns))
      .map(([status, response]) => [Number(status), readResponse(owner, Number(status), response)] as const),
  };
}

function addScheme(schemes: Map<string, SecurityScheme>, name: string, scheme: unknown): void {
  if (!isRecord(scheme) || typeof scheme.type !== "string") {
    throw new TypeError(`${owner} needs securitySchemes such as { token: { type: "http", scheme: "bearer" } }.`);
  }
  if (schemes.has(name) && JSON.stringify(schemes.get(name)) !== JSON.stringify(scheme)) {
    throw new TypeError(`two middleware describe the security scheme "${name}" differently. Give one another name.`);
  }
  schemes.set(name, scheme as SecurityScheme);
}

/** A request has to get past every guard, so each way past one is paired with each way past the other. */
function both(outer: Security, inner: Security): Security {
  return outer.flatMap((one) =>
    inner.map((other) => {
      const scopesOf = (name: string) => [...new Set([...(one[name] ?? []), ...(other[name] ?? [])])];
      return Object.fromEntries(Object.keys({ ...one, ...other }).map((name) => [name, scopesOf(name)]));
    }),
  );
}

import { Router, reply } from "@silverback/router";
import { basic, compress, etag, rateLimit, requestId, secureHeaders } from "@silverback/router/middleware";
import { session, signedCookie } from "@silverback/router/session";
import { tracing } from "@silverback/router/tracing";
import { dto, field } from "@silverback/schema";

const keys = ["a key for the checks: 0123456789abcdef"];
const sessions = session(dto({ visits: field.int() }), { keys });
const theme = signedCookie("theme", { keys });
const guard = basic({ verify: (username, password) => password === "£" && username });
const asText = { headers: { "content-type": "text/plain" } };

/** The routes that `expectMiddleware` asks for. */
export const middlewareRoutes = new Router().use(tracing(), requestId(), secureHeaders(), compress(), etag());

middlewareRoutes.get("/text", () => reply.text("Añadir. ".repeat(500)));

middlewareRoutes.get("/rows", () => reply.stream(rows(), asText));

middlewareRoutes.get("/quiet", () => reply.stream(quiet(), asText));

middlewareRoutes
  .get("/limited", () => reply.noContent())
  .use(rateLimit({ limit: 1, window: 600_000, key: () => "k".repeat(99) }));

middlewareRoutes.get("/guarded", (ctx) => reply.text(ctx.require(guard.user))).use(guard);

middlewareRoutes
  .get("/visits", async (ctx) => {
    const visits = (sessions.of(ctx).value?.visits ?? 0) + 1;
    sessions.of(ctx).set({ visits });
    return theme.set(ctx, reply.json({ visits, theme: await theme.get(ctx) }), "dark");
  })
  .use(sessions);

async function* rows(): AsyncGenerator<string> {
  for (let row = 0; row < 300; row++) yield `${row}\n`;
}

async function* quiet(): AsyncGenerator<string> {
  yield "first";
  // Not for ever: workerd waits for it before it exits.
  await new Promise((resolve) => setTimeout(resolve, 5000));
  yield "second";
}

import { Router, reply } from "@silverback/router";
import { compress } from "@silverback/router/middleware";
import { websocket } from "@silverback/router/websocket";
import { dto, field } from "@silverback/schema";

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** How each socket or stream ended, by the name in its query. */
const endings = new Map<string | null, unknown>();

/** WebSockets and event streams. */
export const live = new Router();

live.use(compress(), async (ctx, next) => {
  await sleep(5);
  if (ctx.query.has("banned")) return reply.problem(401);
  return (await next()).header("x-seen", "1").cookie("first", "1").cookie("second", "2");
});

live.get("/page", () => reply.html("<!doctype html><title>Live</title>"));

live.get("/endings/{name}", (ctx) => {
  const ending = endings.get(ctx.params.name);
  endings.delete(ctx.params.name);
  return reply.ok(ending);
});

live.get("/echo", (ctx) =>
  websocket({
    protocols: ["v2", "v1"],
    maxBuffered: 1_000_000,
    pingInterval: Number(ctx.query.get("ping") ?? 30_000),
    async open(socket) {
      await sleep(20);
      socket.send(`protocol ${socket.protocol}`);
    },
    async message(socket, message) {
      if (message === "slow") await sleep(30);
      if (message === "stall") await sleep(500);
      if (message === "who") socket.send(`${ctx.ip} ${ctx.header("x-who")}`);
      if (message === "throw") throw new Error("A hook failed, as the check asked.");
      if (message === "close") socket.close(4001, "As asked.");
      for (let count = 0; message === "flood" && count < 1000 && !socket.signal.aborted; count++) {
        socket.send("x".repeat(100_000));
        await sleep(1);
      }
      socket.send(message.length > 1000 ? "long" : message);
    },
    async close(_, code) {
      await sleep(20);
      endings.set(ctx.query.get("name"), code);
    },
  }),
);

live.get("/moves", () =>
  websocket({ receives: dto({ n: field.int() }), message: (socket, { n }) => socket.send({ n: n + 1 }) }),
);

// Two events and the end, so that a client has to reconnect for more.
live.get("/pairs", (ctx) => {
  const last = Number(ctx.header("last-event-id") ?? 0);
  return reply.events([last + 1, last + 2].map((id) => ({ id, retry: 10, event: "note", data: `${id}\n\nid: 99` })));
});

live.get("/quiet", (ctx) =>
  reply.events(
    new ReadableStream({
      start: (source) => source.enqueue({ data: "first" }),
      cancel: () => void endings.set(ctx.query.get("name"), "cancelled"),
    }),
  ),
);

live.get("/generator", (ctx) => {
  async function* ticks(): AsyncGenerator<string> {
    try {
      for (;;) yield await sleep(20).then(() => "tick\n");
    } finally {
      await sleep(20);
      endings.set(ctx.query.get("name"), "finally");
    }
  }
  return reply.stream(ticks()).header("x-accel-buffering", "no");
});

// The loads, in the groups that are measured and shown together.
import * as sent from "./exchanges.ts";
import type { Exchange } from "./measures/load.ts";

export interface Load {
  readonly title: string;
  /** `echo` stands for WebSocket messages. */
  readonly exchanges: readonly Exchange[] | "echo";
  /** Files under `servers`. */
  readonly servers: readonly string[];
  readonly middleware?: number;
}

export interface Group {
  readonly unit: string;
  /** The title of each server's column. Ours is the first. */
  readonly columns: Readonly<Record<string, string>>;
  /** The servers that ours is compared with. */
  readonly beside: readonly string[];
  readonly loads: Readonly<Record<string, Load>>;
}

const unit = "Requests a second";
const pair = ["silverback", "fastify"];
const all = [...pair, "bare", "hono", "express"];
const onBun = ["bun/silverback", "bun/hono", "bun/elysia"];

function everyday(title: string, exchange: Exchange, ...others: string[]): Load {
  return { title, exchanges: [exchange], servers: ["everyday/silverback", "everyday/fastify", ...others] };
}

export const GROUPS: Readonly<Record<string, Group>> = {
  everyday: {
    unit,
    columns: { "everyday/silverback": "Silverback", "everyday/fastify": "Fastify", bare: "bare node:http" },
    beside: ["everyday/fastify", "bare"],
    loads: {
      page: everyday("Page of 50 rows, `serialize`", sent.page("/tasks")),
      respond: everyday("Page of 50 rows, `ctx.respond`", sent.page("/declared/tasks")),
      upload: everyday("Upload of 64 KB", sent.upload),
      large: everyday("JSON order of 2,000 rows", sent.large),
      update: everyday("PUT, loose JSON", sent.update),
      brackets: everyday("Form order, brackets", sent.brackets),
      "one-json": everyday("JSON order", sent.json, "bare"),
      "one-form": everyday("Form order", sent.form, "bare"),
      rejected: everyday("Rejected order", sent.rejected),
      missing: everyday("404", sent.missing),
      guarded: everyday("`requestId`, `cors` and a guard", sent.guarded),
    },
  },
  routes: {
    unit,
    columns: {
      silverback: "Silverback",
      fastify: "Fastify",
      bare: "bare node:http",
      hono: "Hono + Zod",
      express: "Express + Zod",
    },
    beside: ["fastify", "bare"],
    loads: {
      get: { title: "GET, two variables", exchanges: sent.gets, servers: all },
      json: { title: "POST, JSON order", exchanges: sent.spread(sent.json), servers: all },
      form: { title: "POST, form order", exchanges: sent.spread(sent.form), servers: all },
      middleware: { title: "GET, five middleware", exchanges: sent.gets, servers: pair, middleware: 5 },
      invalid: { title: "POST, rejected order", exchanges: sent.spread(sent.rejected), servers: pair },
    },
  },
  bun: {
    unit,
    columns: { "bun/silverback": "Silverback", "bun/hono": "Hono + Zod", "bun/elysia": "Elysia" },
    beside: onBun.slice(1),
    loads: {
      "bun-get": { title: "GET, two variables", exchanges: sent.gets, servers: onBun },
      "bun-json": { title: "POST, JSON order", exchanges: sent.spread(sent.json), servers: onBun },
    },
  },
  sockets: {
    unit: "Messages a second",
    columns: { "echo/silverback": "Silverback", "echo/ws": "bare ws" },
    beside: ["echo/ws"],
    loads: { echo: { title: "WebSocket echo", exchanges: "echo", servers: ["echo/silverback", "echo/ws"] } },
  },
};

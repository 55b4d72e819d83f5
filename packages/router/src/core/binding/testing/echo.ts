import { dto } from "@silverback/schema";
import { request } from "undici";
import { Router, reply } from "../../../index.ts";
import { started } from "../../serving/testing/servers.ts";

export const typed = (type, body, headers = {}) => ({ body, headers: { "content-type": type, ...headers } });
export const form = (body) => typed("application/x-www-form-urlencoded", body);
export const json = (body) => typed("application/json", typeof body === "string" ? body : JSON.stringify(body));

/** Serves `handler` at `/` and `/{id}`, and gives a function that sends a request there. */
export async function serving(handler, routerOptions = {}) {
  const router = new Router(routerOptions);
  router.handle("/", handler);
  router.handle("/{id}", handler);
  const { url, port } = await started(router);
  const send = async ({ path = "/", method = "POST", ...rest }) => {
    const { statusCode, headers, body } = await request(new URL(path, url), { method, ...rest });
    const text = await body.text();
    return { status: statusCode, headers, json: text === "" ? undefined : JSON.parse(text) };
  };
  return Object.assign(send, { port });
}

/** Serves a bind, and gives a function from a request to the bound value, the issues (`in field:rule`) or the refusal. */
export async function binding(schema, routerOptions = {}, options = undefined) {
  const bindable = Array.isArray(schema) || "~standard" in schema ? schema : dto(schema);
  let bound: object;
  const send = await serving(async (ctx) => {
    bound = await ctx.bind(bindable, options);
    return reply.noContent();
  }, routerOptions);
  return async (sent) => {
    const { status, json } = await send(sent);
    if (status === 204) return Array.isArray(bound) ? bound : { ...bound };
    return json.errors?.map((issue) => `${issue.in} ${issue.field}:${issue.rule}`) ?? `${status} ${json.detail}`;
  };
}

/** A multipart body with the boundary `b0`. Parts are `[disposition parameters, content, further headers]`. */
export function multipart(...parts) {
  const written = parts.flatMap(([parameters, content, headers]) => [
    `--b0\r\nContent-Disposition: form-data; ${parameters}\r\n${headers ? `${headers}\r\n` : ""}\r\n`,
    content,
    "\r\n",
  ]);
  return typed(
    "multipart/form-data; boundary=b0",
    Buffer.concat([...written, "--b0--\r\n"].map((part) => Buffer.from(part))),
  );
}

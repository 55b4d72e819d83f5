// What each load sends, and the answer that it must get.
import { createHash } from "node:crypto";
import type { Exchange } from "./measures/load.ts";
import { pageOf } from "./tasks/rows.ts";
import { AUTHORIZATION, asForm, ORIGIN, order, rejectedOrder } from "./work.ts";

const JSON_TYPE = "application/json";
const FORM_TYPE = "application/x-www-form-urlencoded";

function post(path: string, type: string, body: Exchange["body"], answer: Exchange["answer"]): Exchange {
  return { method: "POST", path, headers: { "content-type": type }, body, answer };
}

/** The same request to each of the 40 resources. */
export function spread(exchange: Exchange): Exchange[] {
  return Array.from({ length: 40 }, (_, resource) => ({ ...exchange, path: `/api/res${resource}` }));
}

export const gets: Exchange[] = Array.from({ length: 1000 }, (_, call) => {
  const answer = { id: String(1000 + call), note: `n${call}` };
  return { method: "GET", path: `/api/res${call % 40}/${answer.id}/notes/${answer.note}`, answer };
});

const receipt = (items: number): object => ({ name: order().name, items });

export const json: Exchange = post("/orders", JSON_TYPE, JSON.stringify(order()), receipt(3));
export const large: Exchange = post("/orders", JSON_TYPE, JSON.stringify(order(2000)), receipt(2000));
export const rejected: Exchange = post("/orders", JSON_TYPE, JSON.stringify(rejectedOrder), 400);
export const form: Exchange = post("/orders", FORM_TYPE, asForm(order()), receipt(3));
export const brackets: Exchange = {
  ...form,
  path: "/bracketed/orders",
  body: asForm(order(), (key, name) => `${key}[${name}]`),
};

export function page(path: string): Exchange {
  const answer = JSON.parse(JSON.stringify({ data: pageOf({ page: 2, size: 50 }) }));
  return { method: "GET", path: `${path}?page=2&size=50&state=open`, answer };
}

const title = 'Review the "café" plan';

/** As Python's json.dumps writes it: with spaces, and with an escape for what is not ASCII. */
export const update: Exchange = {
  method: "PUT",
  path: "/tasks/1042",
  headers: { "content-type": JSON_TYPE },
  body: String.raw`{"title": "Review the \"caf\u00e9\" plan", "state": "open", "urgent": false, "labels": ["planning", "team-3"], "client_version": "4.2.0"}`,
  answer: { id: 1042, title },
};

const boundary = "----WebKitFormBoundaryq7XcP2mB9dTe4KfA";
const head = (name: string): string => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;

export const upload: Exchange = post(
  "/uploads",
  `multipart/form-data; boundary=${boundary}`,
  Buffer.concat([
    Buffer.from(`${head("title")}\r\n\r\n${title}\r\n${head("hours")}\r\n\r\n1.5\r\n`),
    Buffer.from(`${head("file")}; filename="plan.bin"\r\nContent-Type: application/octet-stream\r\n\r\n`),
    createHash("shake128", { outputLength: 65_536 }).digest(),
    Buffer.from(`\r\n--${boundary}--\r\n`),
  ]),
  { title, size: 65_536 },
);

export const missing: Exchange = { method: "GET", path: "/tasks/1042/nothing", answer: 404 };

export const guarded: Exchange = {
  method: "GET",
  path: "/me",
  headers: { origin: ORIGIN, authorization: AUTHORIZATION },
  answer: { user: "ada" },
};

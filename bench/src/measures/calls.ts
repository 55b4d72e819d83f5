// Times one pair of functions, named on the command line, in a process of its own, and prints the result as JSON.
import assert from "node:assert/strict";
import { Router, reply } from "@silverback/router";
import { decode, parse } from "@silverback/schema";
import { readerOf } from "@silverback/schema/internal";
import { Ajv } from "ajv";
import formats from "ajv-formats";
import findMyWay from "find-my-way";
import { parseJsonFor } from "../../../packages/router/dist/core/binding/json.js";
import { defaultLimits } from "../../../packages/router/dist/core/body/limits.js";
import { Order } from "../orders/dto.ts";
import { orderSchema, parseForm } from "../orders/json-schema.ts";
import { asForm, order, routeShapes } from "../work.ts";
import { median, pairedRatio } from "./statistics.ts";

/** Each function takes the number of the call, and gives a value that the two must agree on. */
interface Pair {
  readonly ours: (call: number) => unknown;
  readonly theirs: (call: number) => unknown;
}

const INPUTS = 4096;

/** As text is when it has come off a socket: in one piece, and not interned. */
const received = (text: string): string => Buffer.from(text).toString();

function matching(count: number, pattern: boolean): Pair {
  const shapes = routeShapes(count);
  const router = new Router();
  const peer = findMyWay();
  for (const { method, path } of shapes) {
    const template = path.replace(":id", pattern ? "{id:[0-9]+}" : "{id}").replace(":note", "{note}");
    router.handle(template, () => reply.noContent()).methods(method);
    peer.on(method, pattern ? path.replace(":id", ":id(^[0-9]+$)") : path, () => {});
  }
  const requests = Array.from({ length: INPUTS }, (_, call) => {
    const { method, path } = shapes[(call * 7919) % count] as (typeof shapes)[number];
    return { method, url: received(path.replace(":id", String(1000 + call)).replace(":note", `n${call}`)) };
  });
  const at = (call: number): (typeof requests)[number] => requests[call % INPUTS] as (typeof requests)[number];
  return {
    ours: (call) => router.match(at(call).method, at(call).url)?.params,
    theirs: (call) => peer.find(at(call).method, at(call).url)?.params,
  };
}

function binding(format: "form" | "json" | "parsed", rows: number): Pair {
  const texts = Array.from({ length: 64 }, (_, age) => ({ ...order(rows), age })).map((data) =>
    received(format === "form" ? asForm(data) : JSON.stringify(data)),
  );
  const at = (call: number): string => texts[call % texts.length] as string;
  const validate = formats.default(new Ajv({ coerceTypes: format === "form" })).compile(orderSchema);
  const valid = (data: unknown): unknown => (validate(data) ? data : undefined);
  if (format === "form")
    return { ours: (call) => decode(Order, at(call)), theirs: (call) => valid(parseForm(at(call))) };
  const theirs = (call: number): unknown => valid(JSON.parse(at(call)));
  if (format === "parsed") return { ours: (call) => parse(Order, JSON.parse(at(call))), theirs };
  const reader = readerOf(Order, "The benchmark");
  // The reader that ctx.bind uses, with its checks of nesting and of numbers, rather than plain JSON.parse.
  return {
    ours: (call) => parse(Order, parseJsonFor(reader, at(call), defaultLimits)),
    theirs,
  };
}

function nanoseconds(run: Pair["ours"], calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) if (run(call) === undefined) throw new Error("A call gave no value.");
  return ((performance.now() - start) * 1e6) / calls;
}

const [kind, size] = process.argv.slice(2);
const { ours, theirs } =
  kind === "form" || kind === "json" || kind === "parsed"
    ? binding(kind, Number(size))
    : matching(Number(size), kind === "pattern");
for (let call = 0; call < INPUTS; call++) assert.equal(JSON.stringify(ours(call)), JSON.stringify(theirs(call)));

const calls = Math.ceil(40e6 / nanoseconds(theirs, 20_000 / Math.sqrt(Number(size))));
const rounds = Array.from({ length: 35 }, () => [nanoseconds(ours, calls), nanoseconds(theirs, calls)] as const).slice(
  10,
);
const ourTimes = rounds.map(([time]) => time);
const theirTimes = rounds.map(([, time]) => time);
console.log(
  JSON.stringify({ ours: median(ourTimes), theirs: median(theirTimes), ratio: pairedRatio(theirTimes, ourTimes) }),
);

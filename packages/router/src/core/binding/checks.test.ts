import { dto, field } from "@silverback/schema";
import { max, min, spanish } from "@silverback/validate";
import { expect, it } from "vitest";
import { Problem, reply } from "../../index.ts";
import { captureErrors } from "../serving/testing/servers.ts";
import { binding, form, json, serving } from "./testing/echo.ts";

const text = field.string();
const taken = async (value) => (value === "ada" ? "is taken" : undefined);

class Signup extends dto({
  id: field.int().optional(),
  name: text.check(min(2)),
  user: field.object({ age: field.int(), email: text.name("e.mail"), zip: field.int() }).name("u"),
  note: text.nullable().optional(),
}) {}

const valid = { name: "bob", u: { age: 1, "e.mail": "bob", zip: 1 } };

it("reports a check among the other issues, in field order, by wire names and sources", async () => {
  const id = async (id) => (id === 7 ? "is locked" : undefined);
  const bind = await binding(Signup, {}, { checks: { "user.email": taken, name: taken, id } });
  const issues = [
    "path id:invalid",
    "body name:invalid",
    "body u.age:required",
    "body u.e.mail:invalid",
    "body u.zip:type",
  ];
  expect(await bind({ ...json({ name: "ada", u: { "e.mail": "ada", zip: "x" } }), path: "/7" })).toEqual(issues);
  expect(await bind({ ...form("name=ada&u.e.mail=ada&u.zip=x"), path: "/7" })).toEqual(issues);
  expect(await bind(json(valid))).toEqual({ name: "bob", user: { age: 1, email: "bob", zip: 1 } });
});

it("runs a check only for a value that is there and valid, with the context and its valid siblings", async () => {
  const calls = [];
  const see = (value, ctx, siblings) => void calls.push([value, ctx.method, { ...siblings }]);
  const bind = await binding(Signup, {}, { checks: { id: see, name: see, user: see, "user.zip": see, note: see } });
  await bind(json({ name: "a", u: { age: "x", "e.mail": "e", zip: 5 }, note: null }));
  expect(calls).toEqual([[5, "POST", { email: "e", zip: 5 }]]);
});

it("leaves out a field that a validate method refused, and hides faulty fields from that method", async () => {
  const seen = [];
  class Pair extends dto({ a: text, b: text, inner: field.object({ n: field.int() }).optional() }) {
    validate(issues) {
      if (this.a === this.b) issues.add("b", "must differ");
    }
  }
  const see = (value) => void seen.push(value);
  const bind = await binding(Pair, {}, { checks: { a: see, b: see } });
  expect(await bind(json({ a: "x", b: "x" }))).toEqual(["body b:invalid"]);
  expect(seen).toEqual(["x"]);
});

it("runs checks side by side, and lists them in field order whichever ends first", async () => {
  let release;
  const second = new Promise((resolve) => (release = resolve));
  const checks = { a: async () => (await second) && "is late", b: () => release(true) ?? "is early" };
  expect(await (await binding({ a: text, b: text }, {}, { checks }))(form("a=1&b=2"))).toEqual([
    "body a:invalid",
    "body b:invalid",
  ]);
});

it("checks each row under the index that it was sent with, a bounded number at a time", async () => {
  let [running, most] = [0, 0];
  const check = async (sku) => {
    most = Math.max(most, ++running);
    await Promise.resolve();
    running--;
    return taken(sku);
  };
  const Row = dto({ sku: text, qty: field.int().optional() });
  const bind = await binding(
    { rows: field.list(field.object(Row)).check(max(300)) },
    {},
    { checks: { "rows.sku": check } },
  );
  expect(await bind(form("rows.2.sku=&rows.5.sku=ada&rows.5.qty=x&rows.9.sku=ada"))).toEqual([
    "body rows.5.sku:invalid",
    "body rows.5.qty:type",
    "body rows.9.sku:invalid",
  ]);
  expect(await bind(json({ rows: Array(301).fill({ sku: "ada" }) }))).toEqual(["body rows:max"]);
  const send = await serving((ctx) => ctx.bind([Row], { checks: { sku: check } }));
  const { errors, omitted } = (await send(json(Array(250).fill({ sku: "ada" })))).json;
  expect([errors.length, errors[99].field, omitted, most]).toEqual([100, "99.sku", 150, 32]);
});

it("gives one issue under stopAtFirst, and runs no check after one or with validate: false", async () => {
  const checks = { "user.email": taken, name: taken };
  const bind = await binding(Signup, {}, { checks, stopAtFirst: true });
  expect(await bind(json({ name: "ada", u: { ...valid.u, "e.mail": "ada" } }))).toEqual(["body name:invalid"]);
  expect(await bind(json({ name: "ada", u: { ...valid.u, age: "x" } }))).toEqual(["body u.age:type"]);
  const unchecked = await binding(Signup, {}, { checks, validate: false });
  expect(await unchecked(json({ ...valid, name: "ada" }))).toMatchObject({ name: "ada" });
});

it("speaks the client's language, from bind and from tryBind", async () => {
  const Dto = dto({ name: text, n: field.int() });
  const send = await serving(
    async (ctx) => {
      const options = { checks: { name: taken } };
      if (ctx.params.id === undefined) return ctx.bind(Dto, options);
      const result = await ctx.tryBind(Dto, options);
      return reply.json([result.byField(), result.values]);
    },
    { messages: { es: { ...spanish, "name:invalid": "ya está en uso" } } },
  );
  const sent = form("name=ada");
  sent.headers["accept-language"] = "es";
  expect((await send(sent)).json.errors.map(({ message }) => message)).toEqual([
    "name ya está en uso",
    "n es obligatorio",
  ]);
  expect((await send({ ...sent, path: "/try" })).json).toEqual([
    { name: ["ya está en uso"], n: ["es obligatorio"] },
    { name: "ada" },
  ]);
});

it.each([
  [
    { a: () => Promise.reject(new Error("first down")), b: () => Promise.reject(new Error("second down")) },
    "first down",
  ],
  [{ a: () => Promise.reject(new Error("down")), b: () => JSON.parse("{") }, "Error"],
  [{ a: async () => false }, 'The check of "a" gave false'],
  [{ a: "is taken" }, 'The check of "a" must be a function'],
  [{ c: taken }, 'the key "c", which is no field; the properties there are a, b'],
  [{ "a.b": taken }, 'check "a" as a whole'],
  [taken, "checks must be an object of functions"],
])("answers 500 for faulty checks, and leaves no promise unheard: %#", async (checks, cause) => {
  const logged = captureErrors();
  const send = await serving((ctx) => ctx.tryBind(dto({ a: text, b: text }), { checks }));
  expect((await send(form("a=1&b=2"))).status).toBe(500);
  expect(logged.join()).toContain(cause);
});

it("lets a check answer with a problem, and a handler forget to wait", async () => {
  const checks = { a: () => Promise.reject(new Problem(503)) };
  const send = await serving(async (ctx) => {
    ctx.bind(dto({ a: text }), { checks });
    ctx.tryBind(dto({ a: text }), { checks });
    return ctx.bind(dto({ a: text }), { checks });
  });
  expect((await send(form("a=1"))).status).toBe(503);
});

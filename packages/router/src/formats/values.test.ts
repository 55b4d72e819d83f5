import { encode as pack } from "@msgpack/msgpack";
import { dto, field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { binding, form, json, multipart, typed } from "../core/binding/testing/echo.ts";
import { msgpack } from "./msgpack.ts";
import { xml } from "./xml.ts";
import { yaml } from "./yaml.ts";

const options = { formats: [yaml(), xml(), msgpack()] };
const [text, int] = [field.string(), field.int()];
const asYaml = (body) => typed("application/yaml", body);
const asXml = (body) => typed("application/xml", `<r>${body}</r>`);
const asMsgpack = (data) => typed("application/msgpack", Buffer.from(pack(data)));

describe("decimals, JSON and choices", () => {
  const price = "12345678901234567.10";
  const shape = {
    price: field.decimal({ scale: 2 }),
    meta: field.json(),
    owner: field.either(int, text),
    to: field.either(text, field.list(text)),
  };
  const value = { price, meta: { a: [1, "2", null] }, owner: 5, to: ["a", "b"] };
  const meta = JSON.stringify(value.meta);
  const pairs = [
    ["price", price],
    ["meta", meta],
    ["owner", "5"],
    ["to", "a"],
    ["to", "b"],
  ];
  const query = String(new URLSearchParams(pairs));
  const parts = pairs.map(([name, sent]) =>
    name === "meta"
      ? ['name="meta"; filename="blob"', sent, "Content-Type: application/json"]
      : [`name="${name}"`, sent],
  );

  it.each([
    ["JSON", json(`{"price":${price},"meta":${meta},"owner":5,"to":["a","b"]}`)],
    ["YAML", asYaml(`price: ${price}\nmeta: {a: [1, "2", ~]}\nowner: 5\nto: [a, b]`)],
    ["MessagePack", asMsgpack(value)],
    ["XML", asXml(pairs.map(([name, sent]) => `<${name}>${sent}</${name}>`).join(""))],
    ["a form", form(query)],
    ["multipart", multipart(...parts)],
    ["a query", { method: "GET", path: `/?${query}` }],
  ])("come from %s", async (_, sent) => expect(await (await binding(shape, options))(sent)).toEqual(value));

  it("come from the path, headers and cookies", async () => {
    const send = await binding({
      id: shape.owner,
      price: shape.price.from("cookie"),
      meta: shape.meta.from("header"),
      to: field.list(shape.owner).split(",").from("header"),
    });
    const headers = { cookie: `price=${price}`, meta, to: "1, me" };
    expect(await send({ path: "/me", headers })).toEqual({ id: "me", price, meta: value.meta, to: [1, "me"] });
  });

  it("take one XML element as the single value, or the object, that it is", async () => {
    const send = await binding({ to: shape.to, at: field.either(int, field.object({ x: int })) }, options);
    expect(await send(asXml("<to>a</to><at><x>1</x></at>"))).toEqual({ to: "a", at: { x: 1 } });
  });
});

describe("a deep patch with null as absent", () => {
  const mail = field.object({ from: text, weekly: field.boolean().default(true) });
  const Patch = dto({ mail, n: int }, { nulls: "absent" }).partial({ deep: true });
  const data = { mail: { from: "x", weekly: null }, n: null };

  it.each([
    ["JSON", json(data)],
    ["YAML", asYaml("mail: {from: x, weekly: ~}\nn:")],
    ["MessagePack", asMsgpack(data)],
    ["XML", asXml('<mail><from>x</from></mail><n xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"/>')],
    ["a form", form("mail.from=x&n=")],
    ["JSON text", form(`mail=${JSON.stringify(data.mail)}`)],
  ])("comes from %s", async (_, sent) => {
    expect(await (await binding(Patch, options))(sent)).toEqual({ mail: { from: "x" } });
  });
});

it("ignores raw bytes that are not UTF-8 under an undeclared key of a form", async () => {
  const send = await binding({ q: text });
  expect(await send(form(Buffer.from("q=\xc3\xa9%C3%A9&utm=caf\xe9", "latin1")))).toEqual({ q: "éé" });
  expect(await send(form(Buffer.from("q=caf\xe9", "latin1")))).toEqual(["body q:type"]);
});

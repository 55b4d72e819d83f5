import { email, tags } from "@silverback/validate";
import { expect, it } from "vitest";
import { decode, dto, field, parse } from "../index.ts";

const text = field.string();
const User = dto({ name: text, age: field.int().default(1) });

it.each([
  [() => dto({ a: field.string }), /"a" is not a field; call it: field.string\(\)/],
  [() => dto({ a: User }), /wrap a DTO in field.object/],
  [() => dto({ a: { b: text } }), /"a" is not a field; make one/],
  [() => dto([text]), /an object of fields/],
  [() => dto({ ["__proto__"]: text }), /cannot be called "__proto__"/],
  [() => dto({ a: text, b: text.name("a") }), /"a" and "b" are both called "a"/],
  [() => dto({ a: text.check(tags("eqfield=Pasword")), password: text }), /"Pasword", but the fields are a, password/],
  [() => dto({}, { unknown: "strict" }), /use "ignore" or "reject"/],
  [() => dto({}, { strict: true }), /no option "strict"/],
  [() => User.pick("nmae"), /pick\("nmae"\) names no field; give some of name, age/],
  [() => User.extend(User), /pass Other.shape/],
  [() => field.int().check(email()), /email/],
  [() => field.enum([]), /list of strings or numbers/],
  [() => field.list(text.check(tags("nefield=Name"))), /after "dive"/],
  [() => field.union("kind", {}), /needs a key and its variants/],
  [() => field.lazy(text), /needs a function/],
  [() => field.custom({ decode: String }), /needs two functions/],
  [() => field.datetime({ zone: "Mars/Base" }), /"Mars\/Base"; give an IANA name/],
  [() => field.decimal(2), "field.decimal() takes options such as { scale: 2 }, but got 2."],
  [() => field.decimal(null), "{ scale: 2 }, but got null."],
  [() => field.datetime("UTC"), 'field.datetime() takes options such as { zone: "Europe/Paris" }, but got "UTC".'],
  [() => field.file(["text/csv"]), 'accept: ["image/png"] }, but got ["text/csv"].'],
  [() => field.file({ types: ["image/png"] }), /no option "types"/],
  [() => field.file({ accept: [".png"] }), /give media types/],
  [() => field.file({ accept: ["image/jpg"] }), /is "image\/jpeg"/],
  [() => decode(dto({ doc: field.file() }), "doc=a.txt"), /doc: must be a file, sent as multipart/],
  [() => field.file({ maxSize: "5MB" }), /number of bytes/],
  [() => field.file().from("query"), /use the body/],
  [() => text.from("params"), /no part of a request/],
  [() => text.name(""), /no usable name/],
  [() => text.default(undefined), /use optional/],
  [() => text.split(","), /put it on field.list/],
  [() => field.list(text).split(""), /needs a separator/],
  [() => field.int().keepBlank(), /does not fit this number field/],
  [() => parse({ a: text }, {}), /parse\(\) needs a DTO class but got an object; if that is a shape/],
  [() => decode(new User(), ""), /not an instance/],
  [() => decode(undefined, ""), /got undefined/],
  [() => decode(User, "", { limits: { errors: 0 } }), /at least 1/],
])("explains the mistake in %s", (mistake, message) => expect(mistake).toThrow(message));

it("leaves a field as it was when a modifier is used", () => {
  text.optional().name("other");
  expect(() => parse(dto({ a: text }), {})).toThrow("a: is required");
});

it("gives each reading its own default", () => {
  let count = 0;
  const Settings = dto({
    rows: field.list(field.object({ at: field.datetime() })).default([{ at: new Date(0) }]),
    user: field.object(User).default(new User({ name: "n", age: 2 })),
    serial: field.int().default(() => ++count),
  });
  const first = parse(Settings, {});
  first.rows[0].at.setTime(5);
  first.user.name = "changed";
  expect(parse(Settings, {})).toEqual({ rows: [{ at: new Date(0) }], user: { name: "n", age: 2 }, serial: 2 });
  expect(first.user).toBeInstanceOf(User);
});

it("copies only declared fields in the constructor", () => {
  expect({ ...new User({ name: "n", age: undefined, admin: true }) }).toStrictEqual({ name: "n" });
});

it("derives DTOs", () => {
  const Strict = User.extend({ age: text, city: text }, { unknown: "reject", name: "Resident" });
  expect(decode(Strict, "name=n&age=old&city=c")).toEqual({ name: "n", age: "old", city: "c" });
  expect(() => decode(Strict, "")).toThrow("validation failed for Resident");
  expect(() => decode(Strict.pick(["name"]), "name=n&city=c")).toThrow("validation failed: city: is not a known field");
  expect(Object.keys(Strict.omit("name", "age").shape)).toEqual(["city"]);
});

it("gives a subclass its own instances, after its parent was used", () => {
  parse(User, { name: "n" });
  class Admin extends User {}
  expect(parse(Admin, { name: "n" })).toBeInstanceOf(Admin);
  expect(parse(User, { name: "n" })).not.toBeInstanceOf(Admin);
});

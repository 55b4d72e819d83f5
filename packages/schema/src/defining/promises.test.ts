import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { decode, dto, encode, field, parse, serialize, validate } from "../index.ts";

// The test run fails if one of these rejections goes unheard.
describe.each([
  ["a promise", () => Promise.reject(new Error("down"))],
  ["a promise of another realm", () => runInNewContext("Promise.reject(new Error('down'))")],
])("%s", (_, later) => {
  const custom = (options) => field.custom({ decode: String, encode: String, ...options });
  class Checked extends dto({}) {
    validate() {
      return later();
    }
  }

  it.each([
    ["default()", () => parse(dto({ v: field.int().default(later) }), {})],
    ["default()", () => decode(dto({ v: field.list(field.int().default(later)) }), "v=&v=1")],
    ["default()", () => field.int().default(later())],
    ["decode()", () => decode(dto({ v: custom({ decode: later }) }), "v=1")],
    ["decode()", () => decode(dto({ v: field.either(custom({ decode: later }), field.int()) }), "v=1")],
    ["parse()", () => parse(dto({ v: custom({ parse: later }) }), { v: 1 })],
    ["encode()", () => encode(dto({ v: custom({ encode: later }) }), { v: 1 })],
    ["encode()", () => serialize(dto({ v: custom({ encode: later }) }), { v: 1 })],
    ["serialize()", () => serialize(dto({ v: custom({ serialize: later }) }), { v: 1 })],
    ["Await it", () => serialize(dto({ v: field.int(), w: field.int() }), { v: later(), w: later() })],
    ["Await it", () => encode(dto({}), later())],
    ["Await it", () => parse(dto({}), later())],
    ["Await it", () => validate(dto({ v: field.list(field.int()) }), { v: [later()] })],
    ["field.lazy()", () => parse(dto({ v: field.lazy(later) }), {})],
    ["Checked.validate()", () => parse(Checked, {})],
    ["validate()", () => parse(Checked.partial(), {})],
  ])("from %s is an error, case %#", (name, act) => {
    expect(act).toThrow(expect.objectContaining({ name: "TypeError", message: expect.stringContaining(name) }));
  });
});

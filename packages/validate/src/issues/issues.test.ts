import { describe, expect, it, vi } from "vitest";
import { check, email, Issues, max, min, notEmpty, oneOf, rule, tags, ValidationError } from "../index.ts";
import { createIssue, moveIssue } from "../internal.ts";

function thrownBy(action: () => unknown): ValidationError {
  try {
    action();
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

describe("an issue", () => {
  it("is a plain object with its keys in order and nothing else", () => {
    const issue = createIssue("items", { rule: "min", param: 1, variant: "number", path: "0.qty" }, "body");
    expect(JSON.stringify(issue)).toBe(
      '{"field":"items.0.qty","in":"body","rule":"min","param":1,"message":"must be at least 1"}',
    );
    expect(Reflect.ownKeys(createIssue("a", { rule: "required" }))).toEqual(["field", "rule", "message"]);
    expect(Object.getPrototypeOf(issue)).toBe(Object.prototype);
  });

  it("has a param that JSON can carry", () => {
    const param = { big: [1n, 2n ** 64n], when: new Date(0), shape: /a/, set: new Set([1]), map: new Map([["k", 1n]]) };
    expect(createIssue("a", { rule: "own", param }).param).toEqual({
      big: [1, "18446744073709551616"],
      when: "1970-01-01T00:00:00.000Z",
      shape: "a",
      set: [1],
      map: { k: 1 },
    });
  });

  it("cannot be used to change its rule", () => {
    const size = oneOf(["S"]);
    const [first] = new Issues().check("a", "x", size).list;
    (first as { param: string[] }).param.push("x");
    expect(new Issues().check("a", "x", size).list[0]?.param).toEqual(["S"]);
  });

  it("keeps its source when moved, unless given another", () => {
    const issue = createIssue("a", { rule: "required" }, "query");
    expect(moveIssue(issue, "b")).toStrictEqual({ field: "b", in: "query", rule: "required", message: "is required" });
    expect(moveIssue(issue, "b", "body").in).toBe("body");
  });
});

describe("Issues", () => {
  it("collects every failure in order", () => {
    const issues = new Issues()
      .check("mail", "a", min(2), email())
      .check("nick", undefined as string | undefined, min(2))
      .add("", "is stale");
    expect(issues.byField()).toEqual({
      mail: ["must be at least 2 characters long", "must be an email address"],
      "": ["is stale"],
    });
    expect(`${issues}`).toBe("mail: must be at least 2 characters long; mail: must be an email address; is stale");
  });

  it("adds under the rule invalid, or the one named", () => {
    expect(new Issues().add("a", "is odd").add("b", "is over", { rule: "quota", param: 5 }).list).toStrictEqual([
      { field: "a", rule: "invalid", message: "is odd" },
      { field: "b", rule: "quota", param: 5, message: "is over" },
    ]);
  });

  it("merges under a prefix, itself included", () => {
    const part = new Issues().add("city", "is unknown").add("", "is abroad");
    expect(
      new Issues()
        .merge("home", part)
        .merge("", part.list)
        .list.map(({ field }) => field),
    ).toEqual(["home.city", "home", "city", ""]);
    expect(part.merge("again", part).list).toHaveLength(4);
  });

  it("groups fields with awkward names", () => {
    const groups = new Issues().add("__proto__", "a").add("constructor", "b").add("__proto__", "c").byField();
    expect(JSON.stringify(groups)).toBe('{"__proto__":["a","c"],"constructor":["b"]}');
    expect(Object.getPrototypeOf(groups)).toBe(Object.prototype);
  });

  it("runs nothing after the first issue if asked", () => {
    const test = vi.fn(() => false);
    const issues = new Issues({ stopAtFirst: true })
      .check("a", [0, 0], tags("dive,gt=0"), rule("own", test))
      .add("b", "is late");
    expect(issues.list.map(({ field }) => field)).toEqual(["a.0"]);
    expect(test).not.toHaveBeenCalled();
  });

  it("throws only if there is an issue, and then a snapshot", () => {
    const issues = new Issues().check("name", "Ada", notEmpty(), max(10));
    expect(issues.throwIfAny()).toBeUndefined();
    const error = thrownBy(() => issues.add("name", "is taken").throwIfAny());
    issues.add("later", "is ignored");
    expect(error.message).toBe("validation failed: name: is taken");
    expect(error.issues).toHaveLength(1);
  });

  it("explains a wrong call", () => {
    expect(() => new Issues().check(5 as never, min(1))).toThrow("needs the field's name first");
    expect(() => new Issues().add("is taken", undefined as never)).toThrow("needs a field name and a message");
    expect(() => new Issues().merge(new Issues() as never, undefined as never)).toThrow("merge() needs a prefix");
    expect(() => new ValidationError("is taken" as never)).toThrow("Try ValidationError.of(field, message).");
  });
});

describe("check", () => {
  class TaskCreateRequest {
    name = "";
    deadline = 9;
    interval = 5;

    validate(issues: Issues): void {
      issues.check("deadline", this.deadline, tags("ltfield=Interval")).check("name", this.name, notEmpty());
    }
  }

  it("names the class, and lets tags read its fields", () => {
    expect(thrownBy(() => check(new TaskCreateRequest())).message).toBe(
      "validation failed for TaskCreateRequest: deadline: must be less than interval; name: is required",
    );
    expect(thrownBy(() => check(new TaskCreateRequest(), { stopAtFirst: true })).issues).toHaveLength(1);
    expect(check(Object.assign(new TaskCreateRequest(), { name: "a", deadline: 1 }))).toBeUndefined();
  });

  it("names no class for a plain object", () => {
    expect(thrownBy(() => check({ validate: (issues) => issues.add("a", "is odd") })).message).toBe(
      "validation failed: a: is odd",
    );
  });

  it("refuses what it cannot run", () => {
    expect(() => check({} as never)).toThrow("needs an object with a validate(issues) method");
    expect(() => check({ validate: async () => {} })).toThrow("validation is synchronous");
  });
});

describe("ValidationError", () => {
  it("is made for one field, with the caller's stack", () => {
    const error = ValidationError.of("email", "is taken");
    expect(error).toBeInstanceOf(Error);
    expect([error.name, error.omitted, error.byField()]).toEqual(["ValidationError", 0, { email: ["is taken"] }]);
    expect(error.stack?.split("\n", 2)).toEqual([
      "ValidationError: validation failed: email: is taken",
      expect.stringContaining("issues.test.ts"),
    ]);
  });

  it("counts omitted issues, and leaves other errors their stacks", () => {
    const limit = Error.stackTraceLimit;
    const error = new ValidationError([createIssue("a", { rule: "required" })], { subject: "Order", omitted: 7 });
    expect(error.message).toBe("validation failed for Order: a: is required; and 7 more");
    expect(Error.stackTraceLimit).toBe(limit);
  });
});

import { describe, expect, it, vi } from "vitest";
import {
  after,
  anyOf,
  before,
  between,
  email,
  empty,
  equal,
  format,
  hex,
  length,
  max,
  min,
  notEmpty,
  notStartsWith,
  numeric,
  oneOf,
  pattern,
  positive,
  postcode,
  type Rule,
  rule,
  startsWith,
  tags,
  unique,
  url,
  uuid,
} from "../index.ts";
import { findSibling, prepare } from "../internal.ts";
import { accepted, issuesOf, said } from "../testing/outcomes.ts";

const noon = new Date("2025-03-01T12:00:00Z");
const file = new File(["a"], "a.txt");

const cases: [make: (message?: string) => Rule<never>, valid: unknown[], invalid: unknown[], message: string][] = [
  [
    (m) => min(2, m),
    ["ab", 2, 2n, [1, 2], new Set([1, 2])],
    ["🦍", 1.9, Number.NaN, [1], { a: 1 }],
    "must be at least 2 characters long",
  ],
  [(m) => max(1, m), ["🦍", -5, new Map([[1, 1]])], [[1, 2], "\ud83e\ud83e", 2n], "must have at most 1 item"],
  [(m) => max(2n ** 64n, m), [2n ** 64n], [2n ** 64n + 1n], "must be at most 18446744073709551616"],
  [(m) => length(2, m), ["ab"], ["a", "abc"], "must be exactly 2 characters long"],
  [(m) => between(1, 3, m), [1, 3, "abc"], [0, 4, ""], "must be between 1 and 3"],
  [(m) => positive(m), [0.1, 1n], [0, -1n], "must be greater than 0"],
  [(m) => oneOf(["S", "M", 1], m), ["S", 1], ["s", "1"], 'must be "S", "M" or 1'],
  [(m) => equal(true, m), [true], [false], "must be true"],
  [
    (m) => equal(noon, m),
    [new Date(noon), "2025-03-01", "2025-03-01T13:00:00+01:00"],
    [new Date(0), "2025-03-02"],
    "must be 2025-03-01T12:00:00Z",
  ],
  [(m) => before(noon, m), ["2025-02-28", new Date(+noon - 1)], ["2025-03-01", noon], "must be before 2025-03-01"],
  [
    (m) => after("2025-03-01", m),
    ["2025-03-02", new Date("2025-03-02")],
    [noon, "2025-03-01"],
    "must be after 2025-03-01",
  ],
  [(m) => notEmpty(m), ["a", [0], { a: 1 }, noon, file], [" \n", [], {}, undefined, null], "is required"],
  [(m) => empty(m), [" ", [], undefined], ["a", [0], noon], "must be empty"],
  [(m) => pattern(/^a+$/, m), ["aa"], ["ab"], "must match the pattern ^a+$"],
  [(m) => startsWith("sk_", m), ["sk_1"], ["pk_1"], 'must start with "sk_"'],
  [(m) => notStartsWith("_", m), ["a_"], ["_a"], 'must not start with "_"'],
  [(m) => email(m), ["ada@example.org"], ["ada"], "must be an email address"],
  [(m) => uuid(m), ["00000000-0000-0000-0000-000000000000"], ["0"], "must be a UUID"],
  [(m) => hex(m), ["c0ffee"], ["tea"], "must be hexadecimal, such as 1f4a"],
  [(m) => numeric(m), ["-1.5"], ["1,5"], "must be a number, such as 42 or -1.5"],
  [(m) => postcode("GB", m), ["SW1A 1AA", "m11ae"], ["SW1A", ""], "must be a postcode of the country GB"],
  [(m) => postcode("US", m), ["94103", "94103-1234"], ["9410", "94103-1"], "must be a postcode of the country US"],
  [(m) => postcode("BH", m), ["317"], [""], "must be a postcode of the country BH"],
  [
    (m) => url(m),
    ["https://example.org/ä?a=1", "HTTP://[::1]:81"],
    [
      "javascript:alert(1)",
      "ftp://example.org",
      "https:example.org",
      " https://example.org",
      "https://example.org/a b",
      "https://example.org:99999",
      "https://a.example\\@b.example",
    ],
    "must be a URL with the scheme http or https",
  ],
  [
    (message) => url({ schemes: ["wss", "mailto"], message }),
    ["wss://example.org", "mailto:a@example.org"],
    ["https://example.org", "mailto:"],
    "must be a URL with the scheme wss or mailto",
  ],
  [
    (m) => unique(m),
    [
      [1, "1", 1n],
      [[1], ["1"]],
      [{ a: [1] }, { a: [2] }],
      [file, new File(["a"], "a.txt")],
      [["a,b"], ["a", "b"]],
      [{}, "{}"],
    ],
    [
      [1, 1],
      [noon, new Date(noon)],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1, c: undefined },
      ],
      [file, file],
      [null, null],
      [{}, {}],
    ],
    "must not contain duplicates",
  ],
  [
    (m) => unique((line: { sku?: string }) => line.sku, m),
    [[{ sku: "a" }, { sku: "b" }, {}, {}]],
    [[{ sku: "a" }, { sku: "a" }]],
    "must not contain duplicates",
  ],
  [
    (m) => (m ? anyOf(email(), uuid(), m) : anyOf(email(), uuid())),
    ["ada@example.org", undefined],
    ["ada"],
    "must be an email address or a UUID",
  ],
  [(m) => rule("even", (n: number) => n % 2 === 0, m), [2, undefined], [3], "is not valid"],
];

it.each(cases)("%s", (make, valid, invalid, message) => {
  expect(accepted(make(), [...valid, ...invalid])).toEqual(valid);
  expect(said(make(), invalid[0])).toBe(message);
  expect(said(make("is no good"), invalid[0])).toBe("is no good");
  const issues = issuesOf(make(), invalid[0]);
  expect(JSON.parse(JSON.stringify(issues))).toStrictEqual(issues);
});

it("reports a value of the wrong kind as an issue, since that is bad input", () => {
  expect(issuesOf(email(), 5)).toEqual([{ field: "v", rule: "type", param: "string", message: "must be text" }]);
  expect(said(min(1), () => 1)).toMatch(/^must be a number/);
  expect(said(before(noon), "2025-02-30")).toMatch(/YYYY-MM-DD/);
  expect(said(before(noon), new Date(Number.NaN))).toMatch(/RFC 3339/);
});

it.each([/a/g, /a/y])("keeps no state in %s", (expression) => {
  expect(accepted(pattern(expression), ["a", "a", "a"])).toHaveLength(3);
  expect(expression.lastIndex).toBe(0);
});

it("asks a moving bound each time", () => {
  const now = vi.fn().mockReturnValueOnce("2025-01-01").mockReturnValueOnce("2026-01-01");
  expect(accepted(after(now), ["2025-06-01", "2025-06-02"])).toEqual(["2025-06-01"]);
});

it("words choices that do not start alike in full", () => {
  expect(issuesOf(anyOf(startsWith("#"), format("ip")), "a")).toEqual([
    { field: "v", rule: "anyOf", param: ["startsWith", "ip"], message: 'must start with "#" or must be an IP address' },
  ]);
});

it("finds a repeat among many objects without comparing every pair", () => {
  const items = Array.from({ length: 50_000 }, (_, id) => ({ id }));
  expect(said(unique(), [...items, { id: 7 }])).toBe("must not contain duplicates");
});

const wrong = (value: unknown) => value as never;

it.each<[() => unknown, string]>([
  [() => min(Number.NaN), "min() needs a finite number or a bigint, but got NaN."],
  [() => max(wrong(noon)), "use before() or after()"],
  [() => min(1, wrong({ message: "a" })), "min(1): the message must be text that is not empty, but got an object."],
  [() => length(1, wrong(10)), "Write between(1, 10)."],
  [() => between(5, 1), "Write between(1, 5)."],
  [() => oneOf(wrong("a"), "b"), 'as in oneOf(["a", "b"]), but got "a".'],
  [() => oneOf([]), "but got []."],
  [() => equal(wrong(null)), "but got null."],
  [() => before("03/04/2025"), 'but got "03/04/2025".'],
  [() => pattern(wrong("^a")), "needs a RegExp"],
  [() => startsWith(""), "needs the text to look for"],
  [() => postcode("UK"), 'such as "GB"'],
  [() => url({ schemes: ["https:"] }), "without a colon"],
  [() => url(wrong({ protocols: [] })), 'takes a message or { schemes, message }, but got "protocols".'],
  [() => url(wrong(["wss"])), 'but got ["wss"].'],
  [() => anyOf(...(wrong([]) as [Rule<never>, Rule<never>])), "needs the rules to choose from"],
  [() => anyOf<never>(email(), positive()), "fits no kind of field"],
  [
    () =>
      rule(
        wrong(() => true),
        wrong(undefined),
      ),
    "needs a name and a test",
  ],
  [
    () =>
      rule(
        "free",
        wrong(async () => true),
      ),
    "Rules are synchronous",
  ],
  [
    () =>
      said(
        rule(
          "free",
          wrong(() => Promise.resolve(true)),
        ),
        1,
      ),
    "returned a promise",
  ],
  [
    () =>
      said(
        rule(
          "free",
          wrong(() => "is taken"),
        ),
        1,
      ),
    "must return true or false",
  ],
  [() => prepare(wrong(email), "string"), "Expected a rule, but got the function email. Call it, as in email()"],
  [() => prepare(wrong("min=1"), "string"), 'Write tags("min=1").'],
  [() => prepare(wrong([min(1)]), "string"), "Spread the list"],
  [() => prepare(wrong(undefined), "string"), "but got undefined."],
  [() => prepare(email(), "number"), "email() cannot check a field of kind number. It fits: string."],
  [() => prepare(min(1), "date"), "use before() or after()"],
  [() => prepare(min(1.5), "string"), "min(1.5) cannot check a field of kind string"],
  [() => prepare(tags("email"), "list"), 'tags("email") cannot check a field of kind list'],
])("throws for %s", (define, message) => {
  expect(define).toThrow(message);
});

describe("prepare", () => {
  it("gives bounds only where they are the whole rule", () => {
    expect(prepare(min(1), "string").bounds).toStrictEqual({ min: 1 });
    expect(prepare(length(2), "list").bounds).toStrictEqual({ min: 2, max: 2 });
    expect(prepare(between(-1n, 5), "bigint").bounds).toStrictEqual({ min: -1, max: 5 });
    expect(prepare(positive(), "number").bounds).toBeUndefined();
    expect(prepare(max(2n ** 60n), "bigint").bounds).toBeUndefined();
    expect(prepare(min(1), "custom").bounds).toBeUndefined();
  });

  it("goes by the value for a custom field", () => {
    const { check } = prepare(min(2), "custom");
    expect(["a", [1], 5, true].map((value) => check(value, undefined)?.[0]?.variant)).toEqual([
      "string",
      "list",
      undefined,
      "number",
    ]);
  });

  it("leaves an optional field optional under notEmpty(), but not under required_if", () => {
    expect(prepare(notEmpty(), "string").checksAbsent).toBe(false);
    const { check, checksAbsent } = prepare(tags("required_if=Kind firm,min=2"), "string");
    expect(checksAbsent).toBe(true);
    expect(check(null, { kind: "firm" })?.[0]?.rule).toBe("required_if");
    expect(check(undefined, { kind: "club" })).toBeUndefined();
    expect(check("a", { kind: "club" })?.[0]?.rule).toBe("min");
  });

  it("lists the siblings that a rule reads", () => {
    expect(prepare(tags("required_with=A B,eqfield=A|eqcsfield=C[0].D"), "string").reads).toEqual(["A", "B", "C.0.D"]);
    expect(prepare(tags("unique=ID,dive,keys,nefield=A,endkeys,ltfield=B"), "map").reads).toEqual(["B", "A"]);
    expect(prepare(tags("unique=ID"), "string").reads).toEqual(["ID"]);
  });

  it("orders date fields by the calendar", () => {
    const { check } = prepare(tags("gtfield=Start,lt"), "date");
    expect(check("2025-03-02", { start: "2025-03-01" })).toBeUndefined();
    expect(check("2025-02-28", { start: "2025-03-01" })?.[0]?.rule).toBe("gtfield");
    expect(check("2999-01-01", { start: "2025-03-01" })?.[0]?.rule).toBe("lt");
  });

  it("takes an object field with no fields set as present", () => {
    expect(prepare(tags("required"), "object").check({}, {})).toBeUndefined();
  });
});

it("finds a Go field among property names, the closest spelling first", () => {
  expect(findSibling(["password_confirm"], "PasswordConfirm")).toBe("password_confirm");
  expect(findSibling(["user_id", "userId"], "UserID")).toBe("userId");
  expect(findSibling(["id", "ID"], "ID")).toBe("ID");
  expect(findSibling(["password"], "Pass")).toBeUndefined();
});

import { describe, expect, it } from "vitest";
import { formats } from "../formats/table.ts";
import { rule, startsWith, tags } from "../index.ts";
import { accepted, issuesOf, said } from "../testing/outcomes.ts";
import { siblings, tagExamples } from "../testing/tag-examples.ts";
import { builtInTags } from "./table.ts";

const found = (...parameters: Parameters<typeof issuesOf>) =>
  issuesOf(...parameters).map(({ field, rule }) => `${field} ${rule}`);

it.each(tagExamples)("%s", (tag, valid, invalid, message) => {
  expect(said(tags(tag), valid, siblings)).toBe("");
  expect(issuesOf(tags(tag), invalid, siblings)).toMatchObject([{ rule: tag.split("=")[0], message }]);
});

it("has an example of every tag", () => {
  const covered = new Set([...formats().keys(), ...tagExamples.map(([tag]) => tag.split("=")[0])]);
  expect([...builtInTags().keys()].filter((name) => !covered.has(name))).toEqual([]);
});

describe("conditions", () => {
  const states = [{ a: "x", b: "x" }, { a: "x" }, {}];

  it.each([
    ["if=A x B x", [true, false, false]],
    ["with=A B", [true, true, false]],
    ["with_all=A B", [true, false, false]],
    ["without=A B", [false, true, true]],
    ["without_all=A B", [false, false, true]],
  ])("required_ and excluded_%s apply with both, one and none", (condition, expected) => {
    expect(states.map((state) => said(tags(`required_${condition}`), undefined, state) !== "")).toEqual(expected);
    expect(states.map((state) => said(tags(`excluded_${condition}`), "v", state) !== "")).toEqual(expected);
  });

  it("lets one pair lift required_unless, but only all lift excluded_unless", () => {
    expect(states.map((state) => said(tags("required_unless=A x B x"), "", state) !== "")).toEqual([
      false,
      false,
      true,
    ]);
    expect(states.map((state) => said(tags("excluded_unless=A x B x"), "v", state) !== "")).toEqual([
      false,
      true,
      true,
    ]);
  });

  it.each([
    ["true", true, false],
    ["1.50", 1.5, "1.5"],
    ["nil", undefined, "x"],
    ["nil", [], [1]],
    ["''", null, new Date(0)],
  ])("reads %s as the sibling's own kind", (word, matching, other) => {
    expect(said(tags(`required_if=A ${word}`), "", { a: matching })).not.toBe("");
    expect(said(tags(`required_if=A ${word}`), "", { a: other })).toBe("");
  });

  it("takes an unticked checkbox as not given, and 0 as given", () => {
    expect(said(tags("required_with=A"), "", { a: false })).toBe("");
    expect(said(tags("required_with=A"), "", { a: 0 })).toBe("is required when a is given");
  });

  it("fails a comparison with a sibling that is absent, inherited or of another kind", () => {
    for (const state of [{}, { a: null }, { a: "1" }, Object.create({ a: 1 })]) {
      expect(found(tags("gtefield=A"), 1, state)).toEqual(["v gtefield"]);
    }
    expect(found(tags("postcode_iso3166_alpha2_field=A"), "1", { a: "constructor" })).toHaveLength(1);
  });

  it("says how to supply siblings", () => {
    expect(() => said(tags("eqfield=Password"), "a")).toThrow("Use new Issues({ siblings: input }).");
  });
});

describe("the language", () => {
  it("stops at the first tag that fails", () => {
    expect(found(tags("required,min=5,email"), "a")).toEqual(["v min"]);
  });

  it("binds | tighter than ,", () => {
    expect(accepted(tags("max=9,ipv4|hexcolor"), ["#fff", "1.1.1.1", "192.0.2.100", "a"])).toEqual(["#fff", "1.1.1.1"]);
    expect(accepted(tags("required_with=A|required_with=B"), [undefined], { a: 1 })).toHaveLength(1);
    expect(accepted(tags("required_with=A|required_with=B"), [undefined], { a: 1, b: 1 })).toHaveLength(0);
  });

  it("skips what follows omitempty, omitzero and omitnil", () => {
    const values = [undefined, "", [], " ", 0];
    expect(accepted(tags("omitempty,required,min=2"), values)).toEqual([undefined, "", []]);
    expect(accepted(tags("omitzero,min=2"), values)).toEqual([undefined, "", [], 0]);
    expect(accepted(tags("omitnil,min=2"), values)).toEqual([undefined]);
    expect(accepted(tags("required_with=A,omitempty,email"), values, { a: 1 })).toEqual([]);
  });

  it("checks nothing for an empty tag or a dash", () => {
    expect(said(tags(""), 1) + said(tags("-"), undefined)).toBe("");
  });

  it("dives into every member and reports each under its path", () => {
    const matrix = tags("min=1,dive,max=2,dive,required,alpha");
    expect(found(matrix, [])).toEqual(["v min"]);
    expect(found(matrix, [["a", null], ["a", "b", "c"], null, ["1", 2]])).toEqual([
      "v.0.1 required",
      "v.1 max",
      "v.3.0 alpha",
      "v.3.1 type",
    ]);
    expect(found(tags("dive,gt=0"), new Set([1, 0]))).toEqual(["v.1 gt"]);
  });

  it("checks keys between keys and endkeys", () => {
    const scores = tags("dive,keys,len=2,endkeys,gte=0");
    expect(found(scores, { en: 1, deu: -1, fr: -1 })).toEqual(["v.deu len", "v.deu gte", "v.fr gte"]);
    expect(found(scores, new Map([["x", 1]]))).toEqual(["v.x len"]);
  });

  it("keeps one use's message from another use of the same text", () => {
    expect([said(tags("min=4", "is low"), 1), said(tags("min=4"), 1)]).toEqual(["is low", "must be at least 4"]);
  });

  it("uses one message for whichever tag fails", () => {
    expect([undefined, "a"].map((value) => said(tags("required,email", "Enter your address"), value))).toEqual([
      "Enter your address",
      "Enter your address",
    ]);
  });
});

describe("custom tags", () => {
  const custom = {
    even: rule("even", (n: number) => n % 2 === 0, "must be even"),
    prefix: (text: string) => startsWith(text),
    code: "len=3,uppercase",
    maybe: "omitempty",
    email: "endswith=@example.org",
  };

  it("takes rules, functions and aliases", () => {
    expect(said(tags("dive,even", { custom }), [2, 3])).toBe("must be even");
    expect(accepted(tags("prefix=A0x2C,code", { custom }), ["A,B", "A,b", "B,A"])).toEqual(["A,B"]);
    expect(accepted(tags("maybe,code|number", { custom }), ["", "ABC", "12", "ab"])).toEqual(["", "ABC", "12"]);
  });

  it("lets them replace a built-in tag, for that rule only", () => {
    expect(said(tags("email", { custom }), "a@example.com")).toBe('must end with "@example.org"');
    expect(said(tags("email"), "a@example.com")).toBe("");
    expect(() => tags("even")).toThrow("unknown tag");
  });

  it("throws for a mistake in them", () => {
    expect(() => tags("evn", { custom })).toThrow('Did you mean "even"?');
    expect(() => tags("even=2", { custom })).toThrow("even takes no parameter");
    expect(() => tags("a", { custom: { a: "b", b: "email|a" } })).toThrow("the alias a refers to itself");
    expect(() => tags("a", { custom: { dive: "email" } })).toThrow('cannot be called "dive"');
    expect(() => tags("a", { custom: { a: (() => true) as never } })).toThrow("Expected a rule, but got true");
    expect(() => tags("even", custom as never)).toThrow('takes a message or { message, custom }, but got "even"');
  });
});

it.each([
  ["requried", 'tags("requried"): unknown tag "requried". Did you mean "required"?'],
  ["emial", 'Did you mean "email"?'],
  ["required, min=1", 'unknown tag " min". Did you mean "min"?'],
  ["constructor", "unknown tag"],
  ["required,", "a tag is empty"],
  ["min", "min needs a parameter, as in min=10."],
  ["eq", "eq needs a parameter"],
  ["oneof= ", "oneof needs a parameter"],
  ["min=ten", 'min needs a number, as in min=10, but got "ten".'],
  ["min=1h", "There is no duration type"],
  ["email=1", 'email takes no parameter. Remove "=1".'],
  ["omitempty|email", "omitempty must stand alone"],
  ["keys,alpha,endkeys", "keys is out of place"],
  ["dive,keys,alpha", "keys has no endkeys"],
  ["email,dive", "dive is for list, map, and what comes before it is for string"],
  ["required_if=Kind", "needs a value after each field"],
  ["required_if=Kind a Kind b", "Write one required_if for each value."],
  ["containsrune=ab", "use containsany"],
  ["datetime=YYYY-MM-DD", "is not a Go layout"],
  ["postcode_iso3166_alpha2=ZZ", 'No postcode pattern is known for "ZZ"'],
  ["dir", "dir is not supported: it looks at the server's disk"],
  [["min=1"] as never, "tags() needs text"],
])("throws for %s", (source, message) => {
  expect(() => tags(source)).toThrow(message);
});

describe("dates whose kind no field declares", () => {
  const stay = { start: "2031-05-10", bookedAt: new Date("2031-05-10T18:00:00Z") };
  const days = ["2031-05-09", "2031-05-10", "2031-05-11"];

  it("orders them by the calendar", () => {
    expect(found(tags("dive,ltefield=Start"), days, stay)).toEqual(["v.2 ltefield"]);
    expect(accepted(tags("gtfield=Start"), days, stay)).toEqual(["2031-05-11"]);
    expect(said(tags("gtfield=Start"), days[0], stay)).toBe("must be after start");
  });

  it("compares a day with a time by its day in UTC", () => {
    expect(accepted(tags("gtefield=BookedAt"), days, stay)).toEqual(days.slice(1));
    expect(said(tags("eqfield=Start"), stay.bookedAt, stay)).toBe("");
  });

  it("still orders other text by length", () => {
    expect(accepted(tags("gtfield=Start"), ["2031-13-45", "eleven long"], stay)).toEqual(["eleven long"]);
  });

  it("compares them with now", () => {
    expect(found(tags("dive,gt"), ["2990-01-01", "1990-01-01", "soon"])).toEqual(["v.1 gt", "v.2 type"]);
  });
});

it("reads a sibling from a getter or a Map", () => {
  class Account {
    limits = new Map([["daily", 5]]);
    get ownerName(): string {
      return "Ada";
    }
  }
  const account = new (class extends Account {})();
  expect(said(tags("required_with=OwnerName"), undefined, account)).toBe("is required when ownerName is given");
  expect(accepted(tags("ltecsfield=Limits[daily]"), [5, 6], account)).toEqual([5]);
  expect(said(tags("required_with=Constructor __proto__"), undefined, account)).toBe("");
});

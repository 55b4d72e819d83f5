import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { describe, expect, it, vi } from "vitest";
import { after, check, Issues, max, min, reword, rule, tags, unique, ValidationError } from "../index.ts";
import { issuesOf, said } from "../testing/outcomes.ts";

const rejections = {
  "a promise": () => Promise.reject(new Error("late")),
  "a promise of another realm": () => runInNewContext("Promise.reject(new Error('late'))"),
  "a thenable": () => {
    const inner = Promise.reject(new Error("late"));
    // biome-ignore lint/suspicious/noThenProperty: this is what a query builder looks like.
    return { then: (resolve, reject) => inner.then(resolve, reject) };
  },
};

const uses = {
  "a rule's test": (late) => said(rule("free", late), 1),
  "a rule's param": (late) => rule("free", () => true, { param: late() }),
  "a rule's message": (late) => min(1, late()),
  "a rule's options": (late) => rule("free", () => true, late()),
  "a bound": (late) => max(late()),
  "a moving date": (late) => said(after(late), new Date()),
  "the key of unique()": (late) => said(unique(late), [1, 2, 3]),
  "part of such a key": (late) =>
    said(
      unique((item) => [item, late(), { a: late() }]),
      [1, 2, 3],
    ),
  "a custom tag": (late) => tags("mine=1", { custom: { mine: late } }),
  "a custom tag's rule": (late) => said(tags("dive,mine", { custom: { mine: rule("mine", late) } }), [1, 2]),
  "a sibling's getter": (late) =>
    said(tags("nefield=Other"), "a", Object.defineProperty({}, "other", { get: late, enumerable: true })),
  "a message function": (late) => reword(issuesOf(min(2), 1), { min: late }),
  "a field's message function": (late) => reword(issuesOf(min(2), 1), { "v:min": late }),
  "a message in a catalogue": (late) => reword(issuesOf(min(2), 1), { min: late() }),
  "validate()": (late) => check({ validate: late }),
  "a checked value": (late) => new Issues().check("v", late(), tags("required")),
  "an added message": (late) => ValidationError.of("v", late()),
  "an added param": (late) => new Issues().add("v", "is bad", { param: late() }),
  "a param's toJSON()": (late) => new Issues().add("v", "is bad", { param: { toJSON: late } }),
  "merged issues": (late) => new Issues().merge("v", late()),
};

describe.each(Object.entries(rejections))("%s", (_, late) => {
  it.each(Object.entries(uses))("from %s is an error, and is not left unhandled", async (_, use) => {
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    expect(() => use(late)).toThrow(/a promise/);
    await setImmediate();
    process.off("unhandledRejection", unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });
});

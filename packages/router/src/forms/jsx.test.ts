import { dto, field } from "@silverback/schema";
import { between, Issues } from "@silverback/validate";
import { h } from "preact";
import { render } from "preact-render-to-string";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { formState } from "./index.ts";

const colour = field.enum(["red", "blue"]);
const Note = dto({
  title: field.string().check(between(2, 5)),
  body: field.string(),
  done: field.boolean().default(true),
  colour,
  colours: field.list(colour),
});
const form = formState(Note, {
  value: { title: '"<', body: "<b>", colour: "blue", colours: ["blue"] },
  issues: new Issues().add("title", "is odd").list,
});

it.each([
  ["React", createElement, renderToStaticMarkup],
  ["Preact", h, render],
])("%s draws the controls from spread attributes, without a warning", (_, element, toHtml) => {
  const warn = vi.spyOn(console, "error");
  const draw = (tag, given, ...children) =>
    toHtml(element(tag, { ...given }, ...children))
      .toLowerCase()
      .replaceAll('=""', "");
  const options = (path) => form.options(path).map(({ value, label }) => element("option", { value }, label));
  const title = draw("input", form.input("title"));
  for (const part of [
    'value="&quot;&lt;"',
    " required",
    'maxlength="10"',
    'aria-invalid="true"',
    'aria-describedby="title-error"',
  ]) {
    expect(title).toContain(part);
  }
  expect(draw("textarea", form.textarea("body"))).toMatch(/>&lt;b(?:>|&gt;)<\/textarea>/);
  expect(draw("input", form.input("done"))).toContain(" checked");
  expect(draw("input", form.whenEmpty("done"))).toContain('value="false"');
  expect(form.radios("colour").map(({ input }) => draw("input", input).includes(" checked"))).toEqual([false, true]);
  for (const path of ["colour", "colours"]) {
    const drawn = draw("select", form.select(path), ...options(path));
    expect(drawn.match(/<option[^>]*selected[^>]*>/g)).toEqual([expect.stringContaining('"blue"')]);
  }
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

it("spells attributes as HTML does, for other templates", () => {
  expect(form.input("done").plain()).toEqual({
    id: "done",
    name: "done",
    type: "checkbox",
    value: "true",
    checked: true,
  });
});

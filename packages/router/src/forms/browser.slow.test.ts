import { decode, dto, field } from "@silverback/schema";
import { after, between, email, max, min } from "@silverback/validate";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findBrowser, launchBrowser } from "../../../../examples/tasks/testing/browser.ts";
import { html, Router, reply, serve } from "../index.ts";
import { formState } from "./index.ts";
import { editForms, submission } from "./testing/random-forms.ts";

const executable = findBrowser();

describe.skipIf(executable === undefined)("in Chromium", () => {
  let browser;
  let server;
  let page;
  let body;
  const bodies = [];

  beforeAll(async () => {
    const router = new Router();
    router.get("/", () => reply.html(html`<!doctype html><meta charset="utf-8"><iframe name="sink"></iframe>${body}`));
    router.post("/", async (ctx) => reply.text(String(bodies.push(await ctx.text()))));
    server = await serve(router, { port: 0, host: "127.0.0.1" });
    browser = await launchBrowser(executable);
    page = await browser.newPage();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  it("random edit forms are valid, and are submitted as the quick test supposes", async () => {
    const forms = fc.sample(editForms, { seed: 14, numRuns: 100 });
    body = forms.map(
      ({ controls }) => html`<form method="post" target="sink">${controls.map(({ markup }) => markup)}</form>`,
    );
    await page.goto(String(server.url));
    const refused = await page.evaluate(async () => {
      const invalid = [...document.querySelectorAll("form :invalid")].map((control) => control.outerHTML);
      for (const form of invalid.length === 0 ? document.forms : []) {
        await new Promise((loaded) => {
          document.querySelector("iframe").onload = loaded;
          form.requestSubmit();
        });
      }
      return invalid;
    });
    expect(refused).toEqual([]);
    expect(bodies).toEqual(forms.map(({ controls }) => String(submission(controls))));
    expect(forms.map((form, index) => decode(form.dto, bodies[index]))).toEqual(forms.map(({ value }) => value));
  });

  it("what is typed is refused only if the server refuses it", async () => {
    const Typed = dto({
      short: field.string().check(between(2, 3)),
      padded: field.string().trim().check(between(2, 3)).optional(),
      address: field.string().check(email()),
      count: field.int().check(min(0.5), max(9)),
      share: field.number().check(min(0.1)),
      when: field.datetime().check(after("2025-03-01T09:30:20Z")),
    });
    const trials = {
      short: { taken: ["🦍🦍🦍", "ab"], refused: ["", "a"] },
      padded: { taken: ["   abc    ", " ", ""], refused: [] },
      address: { taken: ["é@münchen.de", '"a b"@c.de'], refused: [""] },
      count: { taken: ["1", "9"], refused: ["0", "1.5", "10"] },
      share: { taken: ["0.1", "0.123456", "1e3"], refused: ["0.09"] },
      when: { taken: ["2025-03-01T09:30:21", "2025-03-01T09:31"], refused: ["2025-03-01T09:29"] },
    };
    const form = formState(Typed);
    body = html`<form>${Object.keys(trials).map((name) => html`<input ${form.input(name)}>`)}</form>`;
    await page.goto(String(server.url));
    for (const [name, { taken, refused }] of Object.entries(trials)) {
      for (const text of [...taken, ...refused]) {
        await page.fill(`#${name}`, text);
        const [held, isValid] = await page.$eval(`#${name}`, (input) => [input.value, input.validity.valid]);
        expect([held, isValid]).toEqual([text, taken.includes(text)]);
        const read = () => decode(Typed.pick(name), { [name]: text });
        if (isValid) read();
        else expect(read).toThrow(name);
      }
    }
  });
});

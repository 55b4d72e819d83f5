import { decode } from "@silverback/schema";
import fc from "fast-check";
import { expect, it } from "vitest";
import { editForms, submission } from "./testing/random-forms.ts";

const explain = (controls) => controls.map(({ markup }) => markup).join("\n");

it("an edit form, submitted untouched, binds to the value that it was drawn from", () => {
  fc.assert(
    fc.property(editForms, ({ dto, value, controls, redraw }) => {
      const sent = submission(controls);
      expect(decode(dto, sent), explain(controls)).toEqual(value);

      // And so does the same form when it is shown again, as after an issue.
      const typed = [...sent.keys()].map((key) => [key, sent.getAll(key).map((text) => text.replaceAll("\r\n", "\n"))]);
      const again = redraw(Object.fromEntries(typed));
      expect(decode(dto, submission(again)), explain(again)).toEqual(value);
    }),
    { seed: 13, numRuns: 300, endOnFailure: true },
  );
});

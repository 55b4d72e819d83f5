import { expect, it } from "vitest";
import * as members from "./field.ts";
import { field } from "./index.ts";

it("exports every member of field, and nothing else", () => {
  expect({ ...members }).toEqual(field);
});

import { parse } from "picoquery";
import { PLANS } from "../work.ts";

const BRACKETS = { nestingSyntax: "index" } as const;

export const text = (maxLength: number): object => ({ type: "string", minLength: 1, maxLength });
export const object = (properties: object): object => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});

export const orderSchema: object = object({
  name: text(100),
  email: { type: "string", format: "email" },
  age: { type: "integer", minimum: 0, maximum: 130 },
  newsletter: { type: "boolean" },
  plan: { type: "string", enum: PLANS },
  address: object({ street: text(100), city: text(50), zip: text(10) }),
  items: { type: "array", items: object({ sku: text(20), quantity: { type: "integer", minimum: 1, maximum: 999 } }) },
});

/** picoquery reads `items.0.sku` as a list by default. */
export function parseForm(form: string): unknown {
  return parse(form);
}

/** For keys such as `items[0][sku]`. Browsers escape the brackets, and picoquery nests only at bare ones. */
export function parseBracketedForm(form: string): unknown {
  return parse(form.replaceAll("%5B", "[").replaceAll("%5D", "]"), BRACKETS);
}

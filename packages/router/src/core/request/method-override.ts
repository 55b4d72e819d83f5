import { rawQuery } from "../matching/templates/path.ts";
import type { Incoming } from "./incoming.ts";

/** Not GET, HEAD or OPTIONS: guards such as `csrf` let those pass, and caches answer them. */
export const OVERRIDES = ["PUT", "PATCH", "DELETE"];

const FIELD = /(?:^|&)(?:_|%5[Ff])method=([^&]*)/g;
const FORM = /^application\/x-www-form-urlencoded\s*(?:;|$)/i;

/** The method that a POST asks for: in its query, else in its urlencoded body, else in its header. */
export function askedMethod(incoming: Incoming, readBody: () => Promise<Uint8Array>): string | Promise<string> {
  const choose = (named = incoming.header("x-http-method-override") ?? "") =>
    OVERRIDES.find((method) => method === named.trim().toUpperCase()) ?? "POST";
  const inQuery = fieldIn(rawQuery(incoming.target).slice(1));
  if (inQuery !== undefined || !incoming.hasBody || !FORM.test(incoming.header("content-type") ?? "")) {
    return choose(inQuery);
  }
  return readBody().then((bytes) => choose(fieldIn(new TextDecoder().decode(bytes))));
}

/** A form or a query less its `_method`, which is the router's and no unknown key. */
export function withoutMethodField(urlencoded: string): string {
  return urlencoded.replace(FIELD, "");
}

/** The last counts, so that a form's Delete button wins over its hidden PUT. */
function fieldIn(urlencoded: string): string | undefined {
  let last: string | undefined;
  for (const [, value] of urlencoded.matchAll(FIELD)) last = value || last;
  return last;
}

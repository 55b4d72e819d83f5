import { discard, isStream, isThenable, refusePromise, refusePromises } from "../../arguments/unawaited.ts";

/** What `html` can interpolate. `null`, `undefined` and `false` give nothing, so `${failed && html`…`}` works. */
export type HtmlValue = Html | string | number | bigint | boolean | null | undefined | Iterable<HtmlValue>;

/** Markup that is safe to send, as `html` makes it. */
export class Html {
  readonly #markup: string;

  constructor(markup: string) {
    this.#markup = markup;
  }

  toString(): string {
    return this.#markup;
  }
}

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function render(value: HtmlValue): string {
  if (value === null || value === undefined || value === false) return "";
  if (value instanceof Html) return value.toString();
  if (typeof value === "object" && Symbol.iterator in value) return renderAll([...value]).join("");
  if (isThenable(value) || isStream(value)) refusePromises("html", value);
  return String(value).replace(/[&<>"']/g, (character) => entities[character] as string);
}

function renderAll(values: readonly HtmlValue[]): string[] {
  try {
    return values.map(render);
  } catch (error) {
    discard(values);
    throw error;
  }
}

/**
 * A template tag that escapes what it interpolates, for text and quoted attributes. Its results and lists nest.
 *
 * @example html`<ul>${names.map((name) => html`<li>${name}</li>`)}</ul>`
 */
export function html(strings: TemplateStringsArray, ...values: readonly HtmlValue[]): Html {
  if (!Array.isArray(strings?.raw)) throw new TypeError("html is a template tag: write html`<p>…</p>`, without ( ).");
  // A piece with an escape that JavaScript does not know, as in a CSS or pattern attribute, has only its raw form.
  const piece = (index: number) => strings[index] ?? (strings.raw[index] as string);
  return new Html(renderAll(values).reduce((markup, text, index) => markup + text + piece(index + 1), piece(0)));
}

/** Marks markup as safe, so that `html` does not escape it. Never give it what a user wrote. */
html.raw = (markup: string): Html => {
  refusePromise("html.raw", markup);
  return new Html(String(markup));
};

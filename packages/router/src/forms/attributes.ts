import { Html, html } from "../core/replying/html.ts";

/** What a control's attributes may be, spelled as React and Preact spell them. */
export interface Props<Value = string> {
  readonly id?: string;
  readonly name?: string;
  // biome-ignore lint/suspicious/noExplicitAny: Preact takes one literal type or another, but no union of them.
  readonly type?: any;
  readonly inputMode?: "email";
  readonly required?: boolean;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: number | string;
  readonly max?: number | string;
  readonly step?: number | string;
  readonly accept?: string;
  readonly multiple?: boolean;
  readonly disabled?: boolean;
  readonly value?: string;
  readonly defaultValue?: Value;
  readonly defaultChecked?: boolean;
  readonly "aria-invalid"?: "true";
  readonly "aria-describedby"?: string;
}

/** A control's attributes. Put them in a tag of an `html` template, or spread them in JSX. */
export type Attributes<Value = string> = Props<Value> & ControlAttributes;

const spellings: Readonly<Record<string, string>> = { defaultValue: "value", defaultChecked: "checked" };

// Its methods are on the prototype and its markup is private, so spreading leaves them out.
class ControlAttributes extends Html {
  readonly #plain: readonly [string, string | true][];

  constructor(props: Props, jsxOnly: object | undefined) {
    const given = Object.entries(props).filter(([, value]) => value !== undefined && value !== false);
    const plain = given.map(([key, value]): [string, string | true] => [
      spellings[key] ?? key.toLowerCase(),
      value === true || String(value),
    ]);
    super(plain.map(([key, value]) => (value === true ? key : html`${key}="${value}"`)).join(" "));
    this.#plain = plain;
    Object.assign(this, Object.fromEntries(given), jsxOnly);
  }

  /** The attributes as HTML spells them, for JSX that does so too and for other templates. */
  plain(): Record<string, string | true> {
    return Object.fromEntries(this.#plain);
  }
}

/** `jsxOnly` is what HTML says with an element's content, as a text area's value. */
export function attributes<Value = string>(props: Props, jsxOnly?: Props<Value>): Attributes<Value> {
  return new ControlAttributes(props, jsxOnly);
}

/**
 * The words for one rule. In text, `{param}` stands for the rule's parameter. A function also gets the variant
 * (`"string"`, `"number"` or `"list"` for `min`), and may return `undefined` to leave that case to English.
 */
export type Wording = string | ((param: unknown, variant: string | undefined) => string | undefined);

/**
 * Messages by rule name. English fills any gap. A key such as `"password:min"` or `"items.*.qty:min"` words a rule for
 * one field, `$input` is what the input as a whole is called, and `$summary` tells how many fields are invalid.
 *
 * @example
 * const mine: Catalogue = { ...spanish, required: "no puede faltar", "password:min": "Use {param} caracteres" };
 */
export type Catalogue = Readonly<Record<string, Wording>>;

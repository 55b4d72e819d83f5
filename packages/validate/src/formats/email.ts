// The longest address that SMTP carries (RFC 5321). It also bounds the work of the patterns below.
const longestAddress = 254;

const plainAddress =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*\.)+[a-zA-Z](?:[a-zA-Z\d-]*[a-zA-Z])?$/;
const unusual = /["\u0080-\uffff]/;
const atom = /^(?:[\w!#$%&'*+/=?^`{|}~-]|[^\p{ASCII}\p{C}\p{Z}])+$/u;
const quoted = /^"(?:[ !#-[\]-~]|\\[ -~]|[^\p{ASCII}\p{C}\p{Z}])+"$/u;
const label = /^(?!-)[\p{L}\p{M}\p{N}-]+(?<!-)$/u;
const topLabel = /^\p{L}(?:.*[\p{L}\p{M}])?$/u;

/** An RFC 5322 address without a display name, in any script (RFC 6531). The domain needs a dot. */
export function isEmail(text: string): boolean {
  if (text.length > longestAddress) return false;
  if (plainAddress.test(text)) return true;
  if (!unusual.test(text)) return false;
  const at = text.lastIndexOf("@");
  const local = text.slice(0, Math.max(at, 0));
  const labels = text.slice(at + 1).split(".");
  return (
    (quoted.test(local) || local.split(".").every((part) => atom.test(part))) &&
    labels.length > 1 &&
    labels.every((part) => label.test(part)) &&
    topLabel.test(labels.at(-1) as string)
  );
}

/** JSON Schema's `email` format knows neither other scripts nor, in most validators, quoted names. */
export const emailSchema: Readonly<Record<string, unknown>> = {
  anyOf: [{ format: "email" }, { pattern: '^"|[^ -~]' }],
};

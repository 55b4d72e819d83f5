import type { Kind } from "../contract.ts";
import { postcodePattern } from "../formats/codes.ts";
import { emailSchema, isEmail } from "../formats/email.ts";
import { type Format, hexFormat, numericFormat, uuidFormat } from "../formats/format.ts";
import { type FormatName, formats, type NumberFormatName } from "../formats/table.ts";
import { isUsableUrl } from "../formats/urls.ts";
import { english } from "../messages/english/index.ts";
import { ruleEnglish } from "../messages/english/rules.ts";
import type { Failure } from "../messages/failure.ts";
import { quote } from "../values/kind.ts";
import { assertMessage, assertOptions, type Checker, defineRule, failing, type Rule } from "./rule.ts";
import { nearest } from "./suggestion.ts";

interface TextRuleDetails {
  readonly message?: string | undefined;
  readonly param?: unknown;
  readonly jsonSchema?: Checker["jsonSchema"];
  readonly isUrl?: boolean;
  readonly kinds?: readonly Kind[];
}

/** The kinds whose values are strings. */
export const textKinds: readonly Kind[] = ["string", "date"];

/** A rule that asks one question of a string. */
export function textRule(name: string, test: (text: string) => boolean, details: TextRuleDetails): Rule<string> {
  const { message, param, jsonSchema, isUrl, kinds = ["string"] } = details;
  const label = `${name}()`;
  assertMessage(label, message);
  const failures = failing(name, message, param);
  const check = (value: unknown) => (test(value as string) ? undefined : failures);
  return defineRule({ label, kinds, build: (kind) => (kind === "decimal" ? { check } : { check, jsonSchema, isUrl }) });
}

/** Writes text as a pattern that matches it, with only the escapes that the `u` flag allows. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function formatRule(label: string, found: Format, failure: Failure): Rule<unknown> {
  assertMessage(label, failure.message);
  const { test, testNumber, jsonSchema } = found;
  const kinds: Kind[] = testNumber === undefined ? ["string"] : ["string", "number", "bigint", "decimal"];
  if (failure.rule === "boolean") kinds.push("boolean");
  const failures = [failure];
  const build = (kind: Kind): Checker => {
    const checkText = (value: unknown) => (test(value as string) ? undefined : failures);
    if (kind === "string") return { check: checkText, jsonSchema };
    if (kind === "decimal") return { check: checkText };
    return { check: (value) => (kind === "boolean" || testNumber?.(value as number) ? undefined : failures) };
  };
  return defineRule({ label, kinds, build });
}

/** Text in a named format, such as `format("isbn13")`. The names are those of go-playground/validator's tags. */
export function format<Name extends FormatName>(
  name: Name,
  message?: string,
): Rule<[Name] extends [NumberFormatName] ? string | number | bigint : string> {
  const found = formats().get(name);
  if (found === undefined) {
    throw new TypeError(`Unknown format ${quote(name)}. Did you mean "${nearest(String(name), formats().keys())}"?`);
  }
  return formatRule(`format("${name}")`, found, { rule: name, message, english });
}

/** An email address, in any script. */
export function email(message?: string): Rule<string> {
  return textRule("email", isEmail, { message, jsonSchema: emailSchema });
}

/** A UUID of any version, in either letter case. */
export function uuid(message?: string): Rule<string> {
  return formatRule("uuid()", uuidFormat(), { rule: "uuid", message, english: ruleEnglish });
}

/** Hexadecimal digits, with or without `0x`. */
export function hex(message?: string): Rule<string> {
  return formatRule("hex()", hexFormat(), { rule: "hex", message, english: ruleEnglish });
}

/** Text that holds a decimal number, such as `-12.5`. */
export function numeric(message?: string): Rule<string> {
  return formatRule("numeric()", numericFormat(), { rule: "numeric", message, english: ruleEnglish });
}

/** An absolute http or https URL, or one with the given `schemes`: `url({ schemes: ["wss"] })`. */
export function url(
  options?: string | { readonly schemes?: readonly string[]; readonly message?: string },
): Rule<string> {
  assertOptions("url()", options, ["schemes", "message"]);
  const { schemes = ["http", "https"], message } = typeof options === "string" ? { message: options } : (options ?? {});
  if (!Array.isArray(schemes) || schemes.length === 0 || !schemes.every((it) => /^[a-z][a-z\d+.-]*$/.test(it))) {
    throw new TypeError(
      `url() needs schemes in lower case without a colon, such as ["https"], but got ${quote(schemes)}.`,
    );
  }
  const allowed: readonly string[] = [...schemes];
  // JSON Schema's `uri` format would refuse other scripts, which this rule and browsers accept.
  const eitherCase = allowed.map((it) =>
    escapePattern(it).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`),
  );
  const jsonSchema = { pattern: `^(?:${eitherCase.join("|")}):` };
  return textRule("url", (text) => isUsableUrl(text, allowed), { message, param: allowed, jsonSchema, isUrl: true });
}

/** JSON Schema has no flags and reads every pattern as `u` does, so a pattern that could differ there is left out. */
function patternSchema({ source, flags }: RegExp): Checker["jsonSchema"] {
  if (/[imsv]/.test(flags)) return undefined;
  if (flags.includes("u")) return { pattern: source };
  const bare = source.replace(/\\[^BDPSWpu]/g, "_");
  if (/\\|\[\^|[\ud800-\uffff]/.test(bare) || bare.replace(/\[[^\]]*\]/g, "").includes(".")) return undefined;
  try {
    new RegExp(source, "u");
    return { pattern: source };
  } catch {
    return undefined;
  }
}

/** Text that matches a regular expression. Anchor it with `^` and `$` to match the whole. */
export function pattern(expression: RegExp, message?: string): Rule<string> {
  if (!(expression instanceof RegExp)) {
    throw new TypeError(`pattern() needs a RegExp, such as /^[a-z]+$/, but got ${quote(expression)}.`);
  }
  const copy = new RegExp(expression);
  const test = (text: string) => {
    // With the g or y flag, a RegExp would start where the last value's match ended.
    copy.lastIndex = 0;
    return copy.test(text);
  };
  return textRule("pattern", test, {
    message,
    param: copy.source,
    jsonSchema: patternSchema(copy),
    kinds: [...textKinds, "decimal"],
  });
}

function assertPrefix(name: string, prefix: unknown): void {
  if (typeof prefix === "string" && prefix !== "") return;
  throw new TypeError(`${name}() needs the text to look for, but got ${quote(prefix)}.`);
}

/** Text that starts with `prefix`. */
export function startsWith(prefix: string, message?: string): Rule<string> {
  assertPrefix("startsWith", prefix);
  const jsonSchema = { pattern: `^${escapePattern(prefix)}` };
  return textRule("startsWith", (text) => text.startsWith(prefix), {
    message,
    param: prefix,
    jsonSchema,
    kinds: textKinds,
  });
}

/** Text that does not start with `prefix`. */
export function notStartsWith(prefix: string, message?: string): Rule<string> {
  assertPrefix("notStartsWith", prefix);
  return textRule("notStartsWith", (text) => !text.startsWith(prefix), { message, param: prefix, kinds: textKinds });
}

/** The rule behind `postcode()` and its tag. */
export function postcodeRule(name: string, country: string, message?: string): Rule<string> {
  const shape = postcodePattern(country);
  if (shape === undefined) {
    throw new TypeError(
      `No postcode pattern is known for ${quote(country)}. Use an ISO 3166 code in capitals, such as "GB" or "US", or pattern().`,
    );
  }
  return textRule(name, (text) => shape.test(text), { message, param: country });
}

/** A postcode of one country, by its ISO 3166 code: `postcode("GB")`, `postcode("US")`. */
export function postcode(country: string, message?: string): Rule<string> {
  return postcodeRule("postcode", country, message);
}

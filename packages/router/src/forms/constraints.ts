// A constraint is given only if whatever breaks it would also be refused by the server.
import type { FieldInfo } from "@silverback/schema/internal";
import type { Props } from "./attributes.ts";
import type { Step } from "./fields.ts";
import { isDay, isLocalTime, localTime } from "./local-time.ts";

type Rules = FieldInfo["rules"];

/** The rules that hold whatever else is in the form. Within a union none does: another variant may be chosen. */
export function rulesOf(steps: readonly Step[]): Rules {
  return steps.slice(0, -1).some(({ field }) => field.variants) ? [] : (steps.at(-1) as Step).field.rules;
}

/** The tightest value that the rules give a JSON Schema keyword. */
export function bound(rules: Rules, keyword: string): number | undefined {
  const values = rules.map(({ jsonSchema }) => jsonSchema[keyword]).filter((value) => typeof value === "number");
  return values.length === 0 ? undefined : Math[/min/i.test(keyword) ? "max" : "min"](...values);
}

/** Whether the server refuses the form when the control is left blank. It takes a blank row, or a blank optional object. */
export function isRequired(steps: readonly Step[]): boolean {
  const isCertain = ({ field }: Step, index: number) =>
    field.required &&
    !field.nullable &&
    (index === steps.length - 1 || field.fields !== undefined) &&
    (index > 0 || field.source === undefined || field.source === "body" || field.source === "query");
  if (!steps.every(isCertain)) return false;
  const { kind, keepBlank, rules } = (steps.at(-1) as Step).field;
  if (kind === "list") return (bound(rules, "minItems") ?? 0) > 0;
  if (kind === "boolean") return rules.some(({ jsonSchema }) => String(jsonSchema.enum) === "true");
  return !keepBlank || (bound(rules, "minLength") ?? 0) > 0;
}

/** `minlength` and `maxlength`, for text. */
export function lengths(steps: readonly Step[]): Props {
  const { kind, trim } = (steps.at(-1) as Step).field;
  if (kind !== "string") return {};
  const rules = rulesOf(steps);
  const least = bound(rules, "minLength") ?? 0;
  const most = bound(rules, "maxLength");
  return {
    // With trim(), a few spaces are a blank, which an optional field takes.
    minLength: least > 1 && (!trim || isRequired(steps)) ? least : undefined,
    // A browser counts UTF-16 units, of which a character may have two. With trim(), any number of spaces is allowed.
    maxLength: most === undefined || trim ? undefined : most * 2,
  };
}

/**
 * An input's `type`, its bounds and its value. A browser empties a number or date input whose value it cannot hold, so
 * such a value gets a text input, where it can be seen and mended.
 */
export function typed(steps: readonly Step[], text: string): Props {
  const { field } = steps.at(-1) as Step;
  const rules = rulesOf(steps);
  const plain: Props = { type: "text", defaultValue: text };
  if (field.type === "choice") return plain;
  if (field.kind === "string") {
    if (rules.some(({ isUrl }) => isUrl)) return { ...plain, type: "url", ...lengths(steps) };
    // type="email" would refuse an address in another script or with a quoted name, and rewrite a domain as Punycode.
    const isEmail = rules.some(({ jsonSchema }) =>
      JSON.stringify(jsonSchema).startsWith('{"anyOf":[{"format":"email"}'),
    );
    return { ...plain, inputMode: isEmail ? "email" : undefined, ...lengths(steps) };
  }
  const shown = field.kind === "datetime" ? withoutOffset(text, field.zone) : text;
  const special =
    field.kind === "date" || field.kind === "datetime" ? timed(field, rules, shown) : numeric(field, rules, text);
  return special === undefined ? plain : { ...special, defaultValue: shown };
}

function numeric({ kind, type, scale }: FieldInfo, rules: Rules, text: string): Props | undefined {
  if (kind !== "number" && kind !== "decimal") return undefined;
  const places = type === "int" ? 0 : scale;
  const isOnStep = (digits: string) =>
    places === undefined || new RegExp(`^-?\\d+(?:\\.\\d{0,${places}})?$`).test(digits);
  // Steps count from `min`, or else from the value, so one that is between steps would put every right one off.
  const fits = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) && isOnStep(text);
  // Some browsers take a number's digits through a double.
  if (text !== "" && (!fits || (kind === "decimal" && text.length > 15))) return undefined;
  const above = bound(rules, "exclusiveMinimum") ?? -Infinity;
  const below = bound(rules, "exclusiveMaximum") ?? Infinity;
  let min = Math.max(bound(rules, "minimum") ?? -Infinity, places === 0 ? Math.floor(above) + 1 : above);
  let max = Math.min(bound(rules, "maximum") ?? Infinity, places === 0 ? Math.ceil(below) - 1 : below);
  if (places === 0) [min, max] = [Math.ceil(min), Math.floor(max)];
  return {
    type: "number",
    min: Number.isFinite(min) && isOnStep(String(min)) ? min : undefined,
    max: Number.isFinite(max) ? max : undefined,
    step: places === undefined ? "any" : places === 0 ? 1 : `0.${"1".padStart(places, "0")}`,
  };
}

/** A stored instant is written in UTC, and shown by the clocks of the field's zone. */
function withoutOffset(text: string, zone: string | undefined): string {
  const isInstant = text.endsWith("Z") && isLocalTime(text.slice(0, -1));
  return (isInstant ? localTime(Date.parse(text), zone) : undefined) ?? text;
}

function timed({ kind, zone }: FieldInfo, rules: Rules, text: string): Props | undefined {
  const isDate = kind === "date";
  if (text !== "" && !(isDate ? isDay(text) : isLocalTime(text))) return undefined;
  const edge = (side: "min" | "max"): string | undefined => {
    const times = rules.flatMap(({ period }) => period?.[side] ?? []);
    if (times.length === 0) return undefined;
    const time = side === "min" ? Math.max(...times) : Math.min(...times);
    if (isDate) return localTime(time, undefined)?.slice(0, 10);
    // A bound with seconds would make a browser ask for them, so it widens to whole minutes.
    return localTime(Math[side === "min" ? "floor" : "ceil"](time / 60_000) * 60_000, zone);
  };
  // Without a step, a browser refuses a time that has seconds.
  return {
    type: isDate ? "date" : "datetime-local",
    min: edge("min"),
    max: edge("max"),
    step: isDate ? undefined : "any",
  };
}

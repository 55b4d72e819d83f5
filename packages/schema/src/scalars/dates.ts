import { MALFORMED, Refusal } from "./numbers.ts";

const DATE = /^\d{4}-\d\d-\d\d$/;

/** RFC 3339, and the `datetime-local` form, which has no offset and may have no seconds. An offset may be short. */
export const DATETIME: RegExp =
  /^(\d{4}-\d\d-\d\d)[Tt ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?([Zz]|[+-]\d\d(?::?\d\d)?)?$/;

const DAY = 86_400_000;
const GAP = new Refusal("gap");
const NO_SUCH_DAY = new Refusal("day");
const NO_SUCH_TIME = new Refusal("time");
const PRECISION = new Refusal("precision");

/** The number that the digits from `start` to `end` make. Cutting them out would cost more than all the rest. */
function numberIn(text: string, start: number, end = start + 2): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + text.charCodeAt(at) - 48;
  return value;
}

/** The start in UTC of the calendar day that `text` begins with, or NaN if there is no such day. */
function startOfDay(text: string): number {
  // Date.UTC takes a year below 100 for one after 1900, and the calendar repeats after 400 years.
  const year = numberIn(text, 0, 4) + 400;
  const month = numberIn(text, 5);
  const day = numberIn(text, 8);
  const start = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || start < Date.UTC(year, month));
  return exists ? start - 146_097 * DAY : Number.NaN;
}

export function dateFromText(text: string): string | Refusal {
  if (!DATE.test(text)) return MALFORMED;
  return Number.isNaN(startOfDay(text)) ? NO_SUCH_DAY : text;
}

/** Puts back the `+` of an offset, which is a space in a query that did not escape it. */
export function withPlus(text: string): string {
  return text.replace(/^(.{15,}\d) (?=\d\d)/, "$1+");
}

/** Turns a clock reading, given as if it were UTC, into an instant. */
export type Zone = (reading: number) => number | Refusal;

export function datetimeFromText(text: string, zone: Zone | undefined, exact: boolean): Date | Refusal {
  if (!DATETIME.test(text)) return MALFORMED;
  const day = startOfDay(text);
  if (Number.isNaN(day)) return NO_SUCH_DAY;
  const { length } = text;
  // Where the offset begins: no sign and no Z can come before it in the time.
  let offset = 16;
  while (offset < length && text.charCodeAt(offset) >= 46 && text.charCodeAt(offset) <= 58) offset++;
  let reading = day + clock(numberIn(text, 11), numberIn(text, 14), offset > 16 ? numberIn(text, 17) : 0);
  for (let at = 20, unit = 100; at < offset && at < 23; at++, unit /= 10) reading += numberIn(text, at, at + 1) * unit;
  const minutes = length - offset > 3 ? numberIn(text, length - 2) : 0;
  const shift = length - offset > 1 ? clock(numberIn(text, offset + 1), minutes, 0) : 0;
  if (Number.isNaN(reading + shift)) return NO_SUCH_TIME;
  if (exact && /[1-9]/.test(text.slice(23, offset))) return PRECISION;
  if (offset < length) return new Date(text[offset] === "-" ? reading + shift : reading - shift);
  const instant = zone === undefined ? reading : zone(reading);
  return typeof instant === "number" ? new Date(instant) : instant;
}

function clock(hours: number, minutes: number, seconds: number): number {
  return hours > 23 || minutes > 59 || seconds > 59 ? Number.NaN : ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

/** A reading that occurs twice, as clocks go back, is the earlier instant; one that never occurs is refused. */
export function namedZone(timeZone: string): Zone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new TypeError(`field.datetime() got the zone "${timeZone}"; give an IANA name such as "Europe/Madrid".`);
  }
  const offsetAt = (instant: number): number => {
    const [, sign, hours = "0", minutes = "0", seconds = "0"] =
      /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(instant)) ?? [];
    return clock(Number(hours), Number(minutes), Number(seconds)) * (sign === "-" ? -1 : 1);
  };
  return (reading) => {
    for (const nearby of [reading - DAY, reading + DAY]) {
      const offset = offsetAt(nearby);
      if (offsetAt(reading - offset) === offset) return reading - offset;
    }
    return GAP;
  };
}

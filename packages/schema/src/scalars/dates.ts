import { MALFORMED, Refusal } from "./numbers.ts";

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;

/** RFC 3339, and the `datetime-local` form, which has no offset and may have no seconds. An offset may be short. */
export const DATETIME: RegExp =
  /^(\d{4}-\d\d-\d\d)[Tt ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?([Zz]|[+-]\d\d(?::?\d\d)?)?$/;

const DAY = 86_400_000;
const GAP = new Refusal("gap");
const NO_SUCH_DAY = new Refusal("day");
const NO_SUCH_TIME = new Refusal("time");
const PRECISION = new Refusal("precision");

/** The start of a calendar day in UTC, or NaN if there is no such day. */
export function startOfDay(text: string): number {
  const parts = DATE.exec(text);
  if (parts === null) return Number.NaN;
  const month = Number(parts[2]) - 1;
  const date = new Date(0);
  date.setUTCFullYear(Number(parts[1]), month, Number(parts[3]));
  return date.getUTCMonth() === month ? date.getTime() : Number.NaN;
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
  const parts = DATETIME.exec(text);
  if (parts === null) return MALFORMED;
  const [, day = "", hours = "", minutes = "", seconds = "0", fraction = "", offset] = parts;
  const reading = startOfDay(day) + clock(hours, minutes, seconds) + Number(fraction.slice(0, 3).padEnd(3, "0"));
  const shift =
    offset === undefined || offset.length === 1 ? 0 : clock(offset.slice(1, 3), offset.slice(3).slice(-2), "0");
  if (Number.isNaN(reading + shift)) return Number.isNaN(startOfDay(day)) ? NO_SUCH_DAY : NO_SUCH_TIME;
  if (exact && /[1-9]/.test(fraction.slice(3))) return PRECISION;
  if (offset !== undefined) return new Date(offset[0] === "-" ? reading + shift : reading - shift);
  const instant = zone === undefined ? reading : zone(reading);
  return typeof instant === "number" ? new Date(instant) : instant;
}

function clock(hours: string, minutes: string, seconds: string): number {
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59) return Number.NaN;
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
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
    return clock(hours, minutes, seconds) * (sign === "-" ? -1 : 1);
  };
  return (reading) => {
    for (const nearby of [reading - DAY, reading + DAY]) {
      const offset = offsetAt(nearby);
      if (offsetAt(reading - offset) === offset) return reading - offset;
    }
    return GAP;
  };
}

const day = 86_400_000;

const formats = new Map<string, Intl.DateTimeFormat>();

function offsetAt(time: number, timeZone: string | undefined): number {
  if (timeZone === undefined) return 0;
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  const [, sign, ...parts] = /GMT([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(time)) ?? [];
  const [hours = 0, minutes = 0, seconds = 0] = parts.map((part) => Number(part ?? 0));
  return ((hours * 60 + minutes) * 60 + seconds) * (sign === "-" ? -1000 : 1000);
}

/**
 * An instant as `datetime-local` holds it, by the clocks of a zone. Gives `undefined` if that would be read as another
 * instant, as in the second of two hours with the same name when the clocks go back.
 */
export function localTime(time: number, zone: string | undefined): string | undefined {
  const offset = offsetAt(time, zone);
  const earlier = offsetAt(time - day, zone);
  if (earlier > offset && offsetAt(time + offset - earlier, zone) === earlier) return undefined;
  const text = new Date(time + offset).toISOString().replace(/(?::00)?\.000Z$|Z$/, "");
  return isLocalTime(text) ? text : undefined;
}

/** Whether a `date` input can hold this text. Its calendar has no year 0. */
export function isDay(text: string): boolean {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

/** Whether a `datetime-local` input can hold this text. */
export function isLocalTime(text: string): boolean {
  return isDay(text.slice(0, 10)) && /^T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/.test(text.slice(10));
}

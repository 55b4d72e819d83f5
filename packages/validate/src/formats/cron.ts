interface Field {
  readonly low: number;
  readonly high: number;
  readonly names?: RegExp;
  /** Quartz's forms for the last day, the nearest weekday and the nth weekday. */
  readonly special?: RegExp;
}

const minute: Field = { low: 0, high: 59 };
const second = minute;
const hour: Field = { low: 0, high: 23 };
const day: Field = { low: 1, high: 31, special: /^(?:\?|LW?|L-(?:[12]?\d|30)|(?:[1-9]|[12]\d|3[01])W)$/i };
const month: Field = { low: 1, high: 12, names: /^(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)$/i };
const weekday: Field = {
  low: 0,
  high: 7,
  names: /^(?:SUN|MON|TUE|WED|THU|FRI|SAT)$/i,
  special: /^(?:\?|L|(?:[0-7]|SUN|MON|TUE|WED|THU|FRI|SAT)(?:L|#[1-5]))$/i,
};
const year: Field = { low: 1970, high: 2199 };

// Listing every second, minute, hour and day takes about 600 characters.
const longestExpression = 2048;

function isValue(text: string, { low, high, names }: Field): boolean {
  return /^\d+$/.test(text) ? Number(text) >= low && Number(text) <= high : (names?.test(text) ?? false);
}

function isTerm(text: string, field: Field): boolean {
  if (field.special?.test(text)) return true;
  const [, from, to] = /^(\*|\w+)(?:-(\w+))?(?:\/0*[1-9]\d*)?$/.exec(text) ?? [];
  if (from === "*") return to === undefined;
  return from !== undefined && isValue(from, field) && (to === undefined || isValue(to, field));
}

/** Five fields, with seconds before or a year after or both; or a shorthand such as `@daily` or `@every 90m`. */
export function isCron(text: string): boolean {
  if (text.length > longestExpression) return false;
  if (/^@(?:annually|yearly|monthly|weekly|daily|hourly|reboot)$/.test(text)) return true;
  if (/^@every (?:\d+(?:\.\d+)?(?:[nuµm]?s|m|h))+$/.test(text)) return true;
  const parts = text.split(/ +/);
  const classic = [minute, hour, day, month, weekday];
  return [classic, [second, ...classic], [...classic, year], [second, ...classic, year]].some(
    (fields) =>
      fields.length === parts.length &&
      fields.every((field, index) => (parts[index] as string).split(",").every((term) => isTerm(term, field))),
  );
}

const DAY = 86_400_000;
/** Days from 1 March of the year −400 to 1970. Years that start in March have their leap day last. */
const EPOCH = 865_565;
const FIRST = -62_167_219_200_000;
const LAST = 253_402_300_799_999;
const { toISOString } = Date.prototype;

/** Whether `isoText` can write it: a date of the years 0 to 9999, whose class does not write it in another way. */
export function isPlainInstant(value: unknown): boolean {
  if (!(value instanceof Date) || value.toISOString !== toISOString) return false;
  const time = value.getTime();
  return time >= FIRST && time <= LAST;
}

const tens = (number: number): number => 48 + ((number / 10) | 0);
const ones = (number: number): number => 48 + (number % 10);

/** What `toISOString` gives, in a tenth of its time. */
export function isoText(date: Date): string {
  const time = date.getTime();
  const days = Math.floor(time / DAY);
  const clock = (time - days * DAY) | 0;

  // Counted in quarter days, every century and every year has the same length.
  const quarters = 4 * ((days + EPOCH) | 0) + 3;
  const inCentury = (quarters % 146_097) | 3;
  const inYear = (inCentury % 1461) >> 2;
  // From March on, each five months have 153 days.
  const sinceMarch = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - (((153 * sinceMarch + 2) / 5) | 0) + 1;
  const month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
  const year = 100 * ((quarters / 146_097) | 0) + ((inCentury / 1461) | 0) - (sinceMarch < 10 ? 400 : 399);

  const century = (year / 100) | 0;
  const hours = (clock / 3_600_000) | 0;
  const minutes = ((clock / 60_000) | 0) % 60;
  const seconds = ((clock / 1000) | 0) % 60;
  const hundredths = ((clock % 1000) / 10) | 0;
  // One call makes one flat string. Joined parts would have to be flattened when they are sent.
  // biome-ignore format: a line for each part of the text.
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), 45,
    tens(month), ones(month), 45,
    tens(day), ones(day), 84,
    tens(hours), ones(hours), 58,
    tens(minutes), ones(minutes), 58,
    tens(seconds), ones(seconds), 46,
    tens(hundredths), ones(hundredths), ones(clock), 90,
  );
}

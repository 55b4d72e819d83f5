/** The length of a month, counted from 1, in the Gregorian calendar. */
export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** A point in time, or a whole day in UTC. */
export interface Moment {
  readonly time: number;
  readonly isDay: boolean;
}

const dateOrInstant = /^(\d{4})-(\d\d)-(\d\d)(T(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/i;

/** Reads a `Date`, a `YYYY-MM-DD` date or an RFC 3339 time. `Date.parse` alone would take 30 February. */
export function toMoment(value: unknown): Moment | undefined {
  let moment: Moment | undefined;
  if (value instanceof Date) moment = { time: value.getTime(), isDay: false };
  else if (typeof value === "string") {
    const [, year, month, day, clock] = dateOrInstant.exec(value) ?? [];
    if (Number(day) <= daysInMonth(Number(year), Number(month))) {
      moment = { time: Date.parse(value.toUpperCase()), isDay: clock === undefined };
    }
  }
  return Number.isNaN(moment?.time) ? undefined : moment;
}

/** Negative if `left` is earlier, 0 if the same. If either is a whole day, their days in UTC are compared. */
export function compareMoments(left: Moment, right: Moment): number {
  if (!left.isDay && !right.isDay) return left.time - right.time;
  return Math.floor(left.time / 86_400_000) - Math.floor(right.time / 86_400_000);
}

import type { Kind } from "../contract.ts";
import { compareMoments, type Moment, toMoment } from "../formats/calendar.ts";
import { quote } from "../values/kind.ts";
import { refusePromise } from "../values/promises.ts";
import { assertMessage, type Checker, defineRule, failing, type Rule } from "./rule.ts";

type DateBound = Date | string | (() => Date | string);

const day = 86_400_000;

function readBound(name: string, bound: unknown): Moment {
  const moment = toMoment(bound);
  if (moment !== undefined) return moment;
  throw new TypeError(
    `${name}() needs a Date, a date such as "2025-03-01" or an RFC 3339 time, but got ${quote(bound)}.`,
  );
}

/** The rule behind `before`, `after` and `equal` for dates. `accepts` gets the sign of value minus bound. */
export function dateRule(
  name: string,
  bound: DateBound,
  accepts: (order: number) => boolean,
  message?: string,
): Rule<Date | string> {
  assertMessage(`${name}()`, message);
  const fixed = typeof bound === "function" ? undefined : readBound(name, bound);
  const owner = `The bound of ${name}()`;
  const build = (kind: Kind): Checker => {
    const expected = kind === "datetime" ? kind : "date";
    const notADate = failing("type", undefined, expected, expected);
    const check = (value: unknown) => {
      const moment = toMoment(value);
      if (moment === undefined) return notADate;
      const limit = fixed ?? readBound(name, refusePromise((bound as () => unknown)(), owner));
      if (accepts(compareMoments(moment, limit))) return undefined;
      const shown = new Date(limit.time).toISOString().replace(moment.isDay || limit.isDay ? /T.*/ : /\.000(?=Z)/, "");
      return failing(name, message, shown, "date");
    };
    if (fixed === undefined) return { check };
    // A bound that is a whole day reaches to that day's end; a strict one leaves the day out.
    const step = fixed.isDay || kind !== "datetime" ? day : 1;
    const start = Math.floor(fixed.time / step) * step;
    const min = accepts(-1) ? undefined : start + (accepts(0) ? 0 : step);
    const max = accepts(1) ? undefined : start + (accepts(0) ? step : 0) - 1;
    return { check, period: { min, max } };
  };
  return defineRule({ label: `${name}()`, kinds: ["datetime", "date", "string"], build });
}

/** Earlier than `bound`. For a bound that moves, pass a function: `before(() => new Date())`. */
export function before(bound: DateBound, message?: string): Rule<Date | string> {
  return dateRule("before", bound, (order) => order < 0, message);
}

/** Later than `bound`. For a bound that moves, pass a function: `after(() => new Date())`. */
export function after(bound: DateBound, message?: string): Rule<Date | string> {
  return dateRule("after", bound, (order) => order > 0, message);
}

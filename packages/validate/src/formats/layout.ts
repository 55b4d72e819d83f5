import { daysInMonth } from "./calendar.ts";

type Unit = "year" | "shortYear" | "month" | "monthName" | "day" | "yearDay" | "hour" | "clockHour" | "sixtieth";

const months =
  /* @__PURE__ */ "january february march april may june july august september october november december".split(" ");
const weekdays = /* @__PURE__ */ "sunday monday tuesday wednesday thursday friday saturday".split(" ");

// The pieces of Go's reference time, Mon Jan 2 15:04:05 MST 2006, longest first.
const pieces =
  /January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|__2|_2(?!006)|0[1-6]|15|[1-5]|PM|pm|[Z-]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)| +|[\s\S]/g;
const fraction = /^[.,](?:0+|9+)$/;

const oneOrTwoDigits = "\\d\\d|\\d(?!\\d)";
const numbers: Readonly<Record<string, readonly [Unit, string]>> = {
  "2006": ["year", "\\d{4}"],
  "06": ["shortYear", "\\d\\d"],
  "01": ["month", "\\d\\d"],
  "1": ["month", oneOrTwoDigits],
  "02": ["day", "\\d\\d"],
  "2": ["day", oneOrTwoDigits],
  _2: ["day", " ?(?:\\d\\d|\\d(?!\\d))"],
  "002": ["yearDay", "\\d{3}"],
  __2: ["yearDay", " {0,2}\\d{1,3}"],
  "15": ["hour", oneOrTwoDigits],
  "03": ["clockHour", "\\d\\d"],
  "3": ["clockHour", oneOrTwoDigits],
  "04": ["sixtieth", "\\d\\d"],
  "4": ["sixtieth", oneOrTwoDigits],
  "05": ["sixtieth", "\\d\\d"],
  "5": ["sixtieth", oneOrTwoDigits],
};
const highest: Partial<Record<Unit, number>> = { month: 12, hour: 23, clockHour: 12, sixtieth: 59 };

function anyName(names: readonly string[], isShort: boolean): string {
  const eitherCase = (name: string) => name.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return names.map((name) => eitherCase(isShort ? name.slice(0, 3) : name)).join("|");
}

/** The pattern for a piece that is checked by its shape alone. */
function shapeOf(piece: string): string {
  if (piece.startsWith("Mon")) return anyName(weekdays, piece === "Mon");
  if (piece === "MST") return "GMT[+-]\\d{1,2}|[A-Z]{3,4}T|[A-Z]{3}|ChST|MeST|WITA|[+-]\\d{2,4}";
  if (piece === "PM") return "AM|PM";
  if (piece === "pm") return "am|pm";
  if (piece.startsWith(" ")) return " +";
  if (fraction.test(piece)) return piece[1] === "0" ? `[.,]\\d{${piece.length - 1}}` : "(?:[.,]\\d+)?";
  if (piece.length === 1) return piece.replace(/[\\^$.*+?()[\]{}|]/, "\\$&");
  const offset = `[+-](?:[01]\\d|2[0-4])${piece.slice(3).replaceAll("00", "[0-5]\\d")}`;
  return piece.startsWith("Z") ? `Z|${offset}` : offset;
}

function exists(units: readonly Unit[], texts: readonly string[]): boolean {
  const found: Partial<Record<Unit, number>> = {};
  for (const [index, unit] of units.entries()) {
    const text = texts[index] as string;
    if (unit === "monthName") found.month = 1 + months.findIndex((name) => name.startsWith(text.toLowerCase()));
    else found[unit] = Number(text);
    if (Number(text) > (highest[unit] ?? Infinity)) return false;
  }
  // Only whether the year is a leap year matters, and 2000 + yy agrees with 1900 + yy on that from 69 to 99.
  const { shortYear = 0, year = 2000 + shortYear, month = 1, day = 1, yearDay } = found;
  if (month < 1 || day < 1 || day > daysInMonth(year, month)) return false;
  if (yearDay === undefined) return true;
  if (yearDay < 1 || yearDay > 337 + daysInMonth(year, 2)) return false;
  const date = new Date(Date.UTC(2000 + (year % 400), 0, yearDay));
  return (
    (found.month ?? date.getUTCMonth() + 1) === date.getUTCMonth() + 1 &&
    (found.day ?? date.getUTCDate()) === date.getUTCDate()
  );
}

/** Makes a test from a layout of Go's `time.Parse`. Gives `undefined` if the layout names no part of a date or time. */
export function compileLayout(layout: string): ((text: string) => boolean) | undefined {
  const parts = layout.match(pieces) ?? [];
  const units: Unit[] = [];
  let source = "";
  for (const [index, piece] of parts.entries()) {
    const captured = piece.startsWith("Jan")
      ? (["monthName", anyName(months, piece === "Jan")] as const)
      : numbers[piece];
    if (captured !== undefined) units.push(captured[0]);
    source += captured === undefined ? `(?:${shapeOf(piece)})` : `(${captured[1]})`;
    // Go takes a fraction after the seconds even if the layout has none.
    if ((piece === "05" || piece === "5") && !fraction.test(parts[index + 1] ?? "")) source += "(?:[.,]\\d+)?";
  }
  if (units.length === 0 && !parts.some((piece) => piece.length > 1 && !piece.startsWith(" "))) return undefined;
  const pattern = new RegExp(`^${source}$`);
  // The limit keeps neighbouring runs of digits or spaces from backtracking over long input.
  const longest = layout.length + 128;
  return (text) => {
    const match = text.length > longest ? null : pattern.exec(text);
    return match !== null && exists(units, match.slice(1));
  };
}

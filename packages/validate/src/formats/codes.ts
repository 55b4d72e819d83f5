import { codeLists, postcodePatterns } from "./code-lists.ts";

type ListName = keyof typeof codeLists;

const unpacked: Partial<Record<ListName, ReadonlySet<string>>> = {};

function unpack(list: string): ReadonlySet<string> {
  const codes = new Set<string>();
  for (const group of list.split(" ")) {
    const [prefix, endings] = group.split(":") as [string, string];
    for (const ending of endings.split(",")) codes.add(prefix + ending);
  }
  return codes;
}

/** True if a code list has this code. A list is unpacked when it is first asked. */
export function isListed(name: ListName, code: string): boolean {
  unpacked[name] ??= unpack(codeLists[name]);
  return unpacked[name].has(code);
}

/** The same for numeric codes, whose leading zeros may be left out. */
export function isListedNumber(name: ListName, code: string): boolean {
  return code.length <= 3 && isListed(name, code.padStart(3, "0"));
}

let postcodes: ReadonlyMap<string, RegExp> | undefined;

/** The pattern of a country's postcodes, if one is known. */
export function postcodePattern(country: unknown): RegExp | undefined {
  postcodes ??= new Map(
    // Some of the patterns match empty text, for countries where a postcode is optional.
    Object.entries(postcodePatterns()).map(([code, [source, flags]]) => [
      code,
      new RegExp(`^(?!$)(?:${source})$`, flags),
    ]),
  );
  return postcodes.get(country as string);
}

const canonicalZones = new Set<string>();

// Intl also knows Java's abbreviations, which mislead (BST is Bangladesh), and the SystemV names that IANA dropped.
const outsideDatabase = /^(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)\w{3}$|^SystemV\//i;

/** A name in the IANA time zone database, as the runtime's `Intl` knows it. */
export function isTimeZone(text: string): boolean {
  if (canonicalZones.has(text)) return true;
  // Intl also takes offsets and any letter case, which the database's other readers do not.
  if (text.length > 64 || !/^[A-Z][\w+-]*(?:\/[A-Z][\w+-]*)*$/.test(text)) return false;
  if (outsideDatabase.test(text)) return false;
  try {
    const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: text }).resolvedOptions();
    canonicalZones.add(timeZone);
    return timeZone === text || timeZone.toLowerCase() !== text.toLowerCase();
  } catch {
    return false;
  }
}

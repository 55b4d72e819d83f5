import { attempt } from "./attempt.ts";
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

/** The runtime's own spelling of each zone that has been asked about, by its name in lower case. */
const knownZones = new Map<string, string>();

// Asking Intl takes tens of microseconds, so it is asked only about names of the database's form: a place in a
// continent or an ocean, or one of the closed set of older names. That also leaves out Java's abbreviations, which
// mislead (BST is Bangladesh), and the SystemV names that IANA dropped.
const place =
  /^(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Europe|Indian|Mexico|Pacific)\/[a-z_/-]{3,48}$/i;
const olderName =
  /^(?:Etc\/GMT[+-]\d\d?|(?:Etc\/)?(?:GMT(?:[+-]?0)?|Greenwich|UCT|UTC|Universal|Zulu)|US\/(?:Alaska|Aleutian|Arizona|Central|East-Indiana|Eastern|Hawaii|Indiana-Starke|Michigan|Mountain|Pacific(?:-New)?|Samoa)|[CEMW]ET|[EHM]ST|[CEMP]ST[5-8][CEMP]DT|PRC|RO[CK]|GB(?:-Eire)?|NZ(?:-CHAT)?|W-SU|Cuba|Egypt|Eire|Factory|Hongkong|Iceland|Iran|Israel|Jamaica|Japan|Kwajalein|Libya|Navajo|Poland|Portugal|Singapore|Turkey)$/i;

/** A name in the IANA time zone database, as the runtime's `Intl` knows it. */
export function isTimeZone(text: string): boolean {
  // Intl also takes any letter case, which the database's other readers do not.
  if (!(place.test(text) || olderName.test(text)) || /(?:^|\/)[^A-Z]/.test(text)) return false;
  if (text.length === 3 && text !== text.toUpperCase()) return false;
  const lowerCase = text.toLowerCase();
  const timeZone =
    knownZones.get(lowerCase) ??
    attempt(() => new Intl.DateTimeFormat("en", { timeZone: text }).resolvedOptions().timeZone);
  if (timeZone === undefined) return false;
  knownZones.set(lowerCase, timeZone);
  return timeZone === text || timeZone.toLowerCase() !== lowerCase;
}

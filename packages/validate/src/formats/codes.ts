import { codeLists, postcodePatterns } from "./code-lists.ts";

type ListName = keyof typeof codeLists;

const unpacked: Partial<Record<ListName, ReadonlySet<string>>> = {};

/** Reads groups such as `A:D,E`, each a prefix and its endings. */
export function unpack(list: string): ReadonlySet<string> {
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

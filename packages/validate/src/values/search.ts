// `includes` is linear only while the engine's tables cover the sought text, which in V8 is 250 characters.
const longestNative = 200;

/** `text.includes(sought)` in linear time, for when a client chooses both (Knuth, Morris and Pratt). */
export function includesText(text: string, sought: string): boolean {
  if (sought.length <= longestNative || sought.length > text.length) return text.includes(sought);
  /** For each start of `sought`, the length of the longest shorter start that also ends it. */
  const borders = new Uint32Array(sought.length);
  const extend = (matched: number, unit: number): number => {
    let length = matched;
    while (length > 0 && sought.charCodeAt(length) !== unit) length = borders[length - 1] as number;
    return sought.charCodeAt(length) === unit ? length + 1 : 0;
  };
  for (let at = 1; at < sought.length; at++) borders[at] = extend(borders[at - 1] as number, sought.charCodeAt(at));
  let matched = 0;
  for (let at = 0; at < text.length && matched < sought.length; at++) matched = extend(matched, text.charCodeAt(at));
  return matched === sought.length;
}

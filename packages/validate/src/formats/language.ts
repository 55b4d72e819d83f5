import { isListed } from "./codes.ts";

// RFC 5646 sets no maximum, and asks only that 35 characters be allowed for.
const longestTag = 255;

const grammar =
  /^([a-z]{2,3})(?:-([a-z]{3}))?(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)((?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*)(?:-x(?:-[a-z\d]{1,8})+)?$/;

function areDistinct(subtags: readonly string[]): boolean {
  return new Set(subtags).size === subtags.length;
}

function isRegisteredLanguage(language: string): boolean {
  return isListed("language", language) || /^q[a-t][a-z]$/.test(language);
}

function isValid(text: string, isLanguage: (language: string) => boolean): boolean {
  if (text.length > longestTag || !/^[a-zA-Z\d-]+$/.test(text)) return false;
  const tag = text.toLowerCase();
  if (isListed("grandfathered", tag) || /^x(?:-[a-z\d]{1,8})+$/.test(tag)) return true;
  const match = grammar.exec(tag);
  if (match === null) return false;
  const [, language = "", extended, script, region, variantText = "", extensionText = ""] = match;
  const variants = variantText.split("-").slice(1);
  return (
    isLanguage(language) &&
    (extended === undefined || isListed("extendedLanguage", extended)) &&
    (script === undefined || isListed("script", script) || (script >= "qaaa" && script <= "qabx")) &&
    (region === undefined || isListed("region", region) || /^(?:q[m-z]|x[a-z])$/.test(region)) &&
    variants.every((variant) => isListed("variant", variant)) &&
    areDistinct(variants) &&
    areDistinct(extensionText.split("-").filter((subtag) => subtag.length === 1))
  );
}

/** A valid tag as RFC 5646 defines it: well formed, made of registered subtags, and repeating none. */
export function isStrictLanguageTag(text: string): boolean {
  return isValid(text, isRegisteredLanguage);
}

// Asking Intl is slow, and there are only so many codes of two or three letters.
const shortened = new Map<string, boolean>();

function hasShorterCode(language: string): boolean {
  const found = shortened.get(language) ?? isRegisteredLanguage(new Intl.Locale(language).language);
  shortened.set(language, found);
  return found;
}

/** Also takes `_` for `-`, and a three-letter code for a language that has a shorter one (`deu`), as Go does. */
export function isLanguageTag(text: string): boolean {
  if (text.length > longestTag) return false;
  return isValid(text.replaceAll("_", "-"), (language) => isRegisteredLanguage(language) || hasShorterCode(language));
}

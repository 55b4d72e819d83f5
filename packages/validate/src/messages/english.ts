import type { Catalogue } from "./catalogue.ts";
import {
  count,
  joinChoices,
  joinConditions,
  joinWords,
  type Phrase,
  show,
  showAll,
  showBytes,
  showLayout,
} from "./phrases.ts";

const types: Readonly<Record<string, string>> = {
  string: "must be text",
  int: "must be a whole number, such as 42",
  number: "must be a number, such as 42 or 1.5",
  bigint: "must be a whole number, such as 42",
  boolean: "must be true or false",
  date: "must be a date in the form YYYY-MM-DD, such as 2025-03-01",
  datetime: "must be a date and time in RFC 3339 form, such as 2025-03-01T09:30:00Z",
  list: "must be a list",
  map: "must be an object of keys and values",
  object: "must be an object",
  file: "must be a file",
  fileName: "must be a file, sent as multipart/form-data",
  custom: "is not in the expected form",
  intRange: "must be a whole number between -9007199254740991 and 9007199254740991",
  inexact: "has more digits or range than a number can hold exactly",
  bigintRange: "must be a whole number of at most 1000 digits, sent as a string if it is beyond ±9007199254740991",
  unicode: "must be valid Unicode text, without a lone surrogate",
  encoding: "has escaped bytes that are not valid in the charset, which is UTF-8 unless Content-Type names another",
  precision: "must not be more precise than milliseconds",
  gap: "is a local time that does not exist in its time zone, because the clocks go forward",
  index: "must have list positions that are whole numbers from 0",
  key: "must not have the key __proto__",
};

function sized(relation: string, ofNumbers = relation): Phrase {
  return (param, variant) => {
    if (variant === "string") return `must be ${relation} ${count(param, "character", "characters")} long`;
    if (variant === "list") return `must have ${relation} ${count(param, "item", "items")}`;
    if (variant === "map") return `must have ${relation} ${count(param, "entry", "entries")}`;
    return `must be ${ofNumbers} ${param}`;
  };
}

function orNow(phrase: Phrase, againstNow: string): Phrase {
  return (param, variant) => (variant === "now" ? againstNow : phrase(param, variant));
}

function compared(number: string, date: string, length: string, members: string, alphabet: string): Phrase {
  return (param, variant) => {
    if (variant === "date" || variant === "datetime") return `must be ${date} ${param}`;
    if (variant === "string") return `must be ${length} ${param}`;
    if (variant === "list" || variant === "map") return `must have ${members} ${param}`;
    return variant === "alphabet" ? `must ${alphabet} ${param} alphabetically` : `must be ${number} ${param}`;
  };
}

const isCounted = (variant: string | undefined) => variant === "list" || variant === "map";
const exactly = sized("exactly");
const oneOf: Phrase = (param) => `must be ${showAll(param, "or")}`;
const noneOf: Phrase = (param) => `must not be ${showAll(param, "or")}`;
const equal: Phrase = (param, variant) =>
  isCounted(variant) ? exactly(param, variant) : `must be ${variant === "date" ? param : show(param)}`;
const startsWith: Phrase = (param) => `must start with ${show(param)}`;
const notStartsWith: Phrase = (param) => `must not start with ${show(param)}`;
const contains: Phrase = (param) => `must contain ${show(param)}`;
const excludes: Phrase = (param) => `must not contain ${show(param)}`;
const requiredIf: Phrase = (param) => `is required when ${joinConditions(param, "is", "and")}`;
const matches: Phrase = (param, variant) =>
  isCounted(variant) ? `must have as many items as ${param}` : `must match ${param}`;
const differs: Phrase = (param, variant) =>
  isCounted(variant) ? `must not have as many items as ${param}` : `must differ from ${param}`;
const greater = compared("greater than", "after", "longer than", "more items than", "come after");
const notLess = compared(
  "at least",
  "no earlier than",
  "at least as long as",
  "at least as many items as",
  "not come before",
);
const less = compared("less than", "before", "shorter than", "fewer items than", "come before");
const notGreater = compared("at most", "no later than", "no longer than", "no more items than", "not come after");

function allOf(fields: unknown, state: string): string {
  return `${joinWords(fields, "and")} ${[fields].flat().length > 1 ? "are" : "is"} ${state}`;
}

/** The English messages, which every issue has until it is translated. */
export const english: Catalogue = {
  $input: "the input",
  $summary: (fields) => (fields === 1 ? "1 field is invalid." : `${fields} fields are invalid.`),
  invalid: "is not valid",
  required: (param, variant) =>
    variant === "case" ? `is required; ${show(param)} was sent, which differs in letter case` : "is required",
  unknown: (param, variant) =>
    variant === "case" ? `is not a known field; it differs from ${show(param)} in letter case` : "is not a known field",
  enum: oneOf,
  type: (param, variant) =>
    variant === "quoted"
      ? `${types[String(param)]}, without quotes`
      : (types[variant ?? String(param)] ?? types.custom),
  maxSize: (param) => `must be no larger than ${showBytes(param)}`,
  accept: (param) => `must be a file of type ${joinWords(param, "or")}`,
  limit: (param, variant) => {
    if (variant === "depth") return `is nested more than ${count(param, "level", "levels")} deep (limits.depth)`;
    if (variant === "keys") return `has more than ${count(param, "key", "keys")} (limits.keys)`;
    return `has a list position beyond the limit of ${param} (limits.index)`;
  },

  min: sized("at least"),
  max: sized("at most"),
  length: exactly,
  between: (param, variant) => sized(`between ${[param].flat()[0]} and`)([param].flat()[1], variant),
  positive: "must be greater than 0",
  oneOf,
  equal,
  notEmpty: (_, variant) => (isCounted(variant) ? "must not be empty" : "is required"),
  empty: "must be empty",
  unique: (param, variant) => {
    if (variant === "field") return differs(param, variant);
    return param === undefined ? "must not contain duplicates" : `must not contain two items with the same ${param}`;
  },
  pattern: "must match the pattern {param}",
  startsWith,
  notStartsWith,
  url: (param) => (param === undefined ? "must be a URL" : `must be a URL with the scheme ${joinWords(param, "or")}`),
  postcode: "must be a postcode of the country {param}",
  before: "must be before {param}",
  after: "must be after {param}",
  anyOf: (param) => joinChoices(param, "must be ", "or"),

  required_if: requiredIf,
  skip_unless: requiredIf,
  required_unless: (param) => `is required unless ${joinConditions(param, "is", "or")}`,
  required_with: (param) => `is required when ${joinWords(param, "or")} is given`,
  required_with_all: (param) => `is required when ${allOf(param, "given")}`,
  required_without: (param) => `is required when ${joinWords(param, "or")} is missing`,
  required_without_all: (param) => `is required when ${allOf(param, "missing")}`,
  excluded_if: (param) => `must be left out when ${joinConditions(param, "is", "and")}`,
  excluded_unless: (param) => `must be left out unless ${joinConditions(param, "is", "and")}`,
  excluded_with: (param) => `must be left out when ${joinWords(param, "or")} is given`,
  excluded_with_all: (param) => `must be left out when ${allOf(param, "given")}`,
  excluded_without: (param) => `must be left out when ${joinWords(param, "or")} is missing`,
  excluded_without_all: (param) => `must be left out when ${allOf(param, "missing")}`,
  isdefault: "must be left out",

  len: exactly,
  gt: orNow(sized("more than", "greater than"), "must be in the future"),
  gte: orNow(sized("at least"), "must not be in the past"),
  lt: orNow(sized("fewer than", "less than"), "must be in the past"),
  lte: orNow(sized("at most"), "must not be in the future"),
  eq: equal,
  ne: (param, variant) =>
    isCounted(variant) ? `must not have exactly ${count(param, "item", "items")}` : noneOf(param, variant),
  eq_ignore_case: oneOf,
  ne_ignore_case: noneOf,
  oneof: oneOf,
  oneofci: oneOf,
  noneof: noneOf,
  noneofci: noneOf,

  eqfield: matches,
  nefield: differs,
  gtfield: greater,
  gtefield: notLess,
  ltfield: less,
  ltefield: notGreater,
  eqcsfield: matches,
  necsfield: differs,
  gtcsfield: greater,
  gtecsfield: notLess,
  ltcsfield: less,
  ltecsfield: notGreater,
  fieldcontains: "must contain the value of {param}",
  fieldexcludes: "must not contain the value of {param}",

  contains,
  containsrune: contains,
  containsany: (param) => `must contain one of the characters ${show(param)}`,
  excludes,
  excludesrune: excludes,
  excludesall: (param) => `must not contain any of the characters ${show(param)}`,
  startswith: startsWith,
  startsnotwith: notStartsWith,
  endswith: (param) => `must end with ${show(param)}`,
  endsnotwith: (param) => `must not end with ${show(param)}`,
  datetime: (param) => `must be a date or time written like ${showLayout(param)}`,
  postcode_iso3166_alpha2: "must be a postcode of the country {param}",
  postcode_iso3166_alpha2_field: "must be a postcode of the country in {param}",

  alpha: "must contain only the letters A to Z",
  alphaspace: "must contain only the letters A to Z and spaces",
  alphanum: "must contain only the letters A to Z and digits",
  alphanumspace: "must contain only the letters A to Z, digits and spaces",
  alphaunicode: "must contain only letters",
  alphanumunicode: "must contain only letters and digits",
  ascii: "must contain only ASCII characters",
  printascii: "must contain only printable ASCII characters",
  multibyte: "must contain a character outside ASCII",
  lowercase: "must be in lower case",
  uppercase: "must be in upper case",
  boolean: "must be true or false",
  number: "must contain only digits",
  numeric: "must be a number, such as 42 or -1.5",
  hex: "must be hexadecimal, such as 1f4a",
  hexadecimal: "must be hexadecimal, such as 1f4a",

  hexcolor: "must be a color such as #0080ff",
  rgb: "must be a color such as rgb(0, 128, 255)",
  rgba: "must be a color such as rgba(0, 128, 255, 0.5)",
  hsl: "must be a color such as hsl(210, 100%, 50%)",
  hsla: "must be a color such as hsla(210, 100%, 50%, 0.5)",
  cmyk: "must be a color such as cmyk(100%, 50%, 0%, 0%)",
  iscolor: "must be a color such as #0080ff or rgb(0, 128, 255)",

  email: "must be an email address",
  http_url: "must be a URL that starts with http:// or https://",
  https_url: "must be a URL that starts with https://",
  uri: "must be a URI or a path that starts with /",
  origin: "must be an origin such as https://example.com, without a path",
  urn_rfc2141: "must be a URN (RFC 2141), such as urn:example:name",
  urn_rfc8141: "must be a URN (RFC 8141), such as urn:example:name",
  datauri: "must be a data URI with Base64 content",
  mongodb_connection_string: "must be a MongoDB connection string",

  ip: "must be an IP address",
  ip_addr: "must be an IP address",
  ipv4: "must be an IPv4 address",
  ip4_addr: "must be an IPv4 address",
  ipv6: "must be an IPv6 address",
  ip6_addr: "must be an IPv6 address",
  cidr: "must be an IP range such as 192.0.2.0/24",
  cidrv4: "must be an IPv4 network such as 192.0.2.0/24",
  cidrv6: "must be an IPv6 range such as 2001:db8::/32",
  tcp_addr: "must be an IP address and port, such as 192.0.2.1:80",
  udp_addr: "must be an IP address and port, such as 192.0.2.1:80",
  tcp4_addr: "must be an IPv4 address and port, such as 192.0.2.1:80",
  udp4_addr: "must be an IPv4 address and port, such as 192.0.2.1:80",
  tcp6_addr: "must be an IPv6 address and port, such as [2001:db8::1]:80",
  udp6_addr: "must be an IPv6 address and port, such as [2001:db8::1]:80",
  mac: "must be a MAC address",
  hostname: "must be a host name that starts with a letter",
  hostname_rfc1123: "must be a host name",
  fqdn: "must be a full domain name, such as example.com",
  dns_rfc1035_label: "must be up to 63 lower-case letters, digits and inner hyphens, starting with a letter",
  hostname_port: "must be a host and port, such as example.com:80",
  port: "must be a port number from 1 to 65535",

  base32: "must be Base32 text",
  base64: "must be Base64 text",
  base64url: "must be URL-safe Base64 text",
  base64rawurl: "must be URL-safe Base64 text without padding",
  url_encoded: "must be URL-encoded, with two hexadecimal digits after each %",
  html: "must contain an HTML tag",
  html_encoded: "must contain an HTML character reference",
  json: "must be valid JSON",
  jwt: "must be a JSON Web Token",

  uuid: "must be a UUID",
  uuid_rfc4122: "must be a UUID",
  uuid3: "must be a version 3 UUID in lower case",
  uuid4: "must be a version 4 UUID in lower case",
  uuid5: "must be a version 5 UUID in lower case",
  uuid3_rfc4122: "must be a version 3 UUID",
  uuid4_rfc4122: "must be a version 4 UUID",
  uuid5_rfc4122: "must be a version 5 UUID",
  ulid: "must be a ULID",
  mongodb: "must be a MongoDB ObjectId",
  semver: "must be a version such as 1.4.0",
  cve: "must be a CVE identifier such as CVE-2024-12345",
  cron: "must be a cron expression such as 30 9 * * MON",

  md4: "must be an MD4 hash of 32 lower-case hexadecimal digits",
  md5: "must be an MD5 hash of 32 lower-case hexadecimal digits",
  sha256: "must be a SHA-256 hash of 64 lower-case hexadecimal digits",
  sha384: "must be a SHA-384 hash of 96 lower-case hexadecimal digits",
  sha512: "must be a SHA-512 hash of 128 lower-case hexadecimal digits",
  ripemd128: "must be a RIPEMD-128 hash of 32 lower-case hexadecimal digits",
  ripemd160: "must be a RIPEMD-160 hash of 40 lower-case hexadecimal digits",
  tiger128: "must be a Tiger/128 hash of 32 lower-case hexadecimal digits",
  tiger160: "must be a Tiger/160 hash of 40 lower-case hexadecimal digits",
  tiger192: "must be a Tiger/192 hash of 48 lower-case hexadecimal digits",

  isbn: "must be an ISBN",
  isbn10: "must be an ISBN of 10 digits",
  isbn13: "must be an ISBN of 13 digits",
  issn: "must be an ISSN",
  credit_card: "must be a valid card number",
  luhn_checksum: "must end with a correct check digit",
  bic: "must be a BIC (SWIFT code) of 8 or 11 characters",
  bic_iso_9362_2014: "must be a BIC (SWIFT code) of 8 or 11 characters",
  e164: "must be a phone number with its country code, such as +442079460000",
  ssn: "must be a US Social Security number in the form 123-45-6789",
  ein: "must be a US employer number in the form 12-3456789",

  latitude: "must be a latitude from -90 to 90",
  longitude: "must be a longitude from -180 to 180",
  timezone: "must be a time zone such as Europe/London",
  iso3166_1_alpha2: "must be a two-letter country code, such as FR",
  iso3166_1_alpha3: "must be a three-letter country code, such as FRA",
  iso3166_1_alpha_numeric: "must be a numeric country code, such as 250",
  country_code: "must be a country code, such as FR",
  iso3166_1_alpha2_eu: "must be the two-letter code of an EU country, such as FR",
  iso3166_1_alpha3_eu: "must be the three-letter code of an EU country, such as FRA",
  iso3166_1_alpha_numeric_eu: "must be the numeric code of an EU country, such as 250",
  eu_country_code: "must be the code of an EU country, such as FR",
  iso3166_2: "must be a region code, such as US-CA",
  iso4217: "must be a currency code, such as EUR",
  iso4217_numeric: "must be a numeric currency code, such as 978",
  bcp47_language_tag: "must be a language tag, such as en-GB",
  bcp47_strict_language_tag: "must be a language tag, such as en-GB",
};

import { hasLuhnChecksum, isCardNumber, isIsbn10, isIsbn13, isIssn } from "./checksums.ts";
import { isListed, isListedNumber } from "./codes.ts";
import { hexColor, isCmyk, isColor, isHsl, isHsla, isRgb, isRgba } from "./colors.ts";
import { isCron } from "./cron.ts";
import { emailSchema, isEmail } from "./email.ts";
import {
  hasHtmlTag,
  isBase32,
  isBase64,
  isBase64Url,
  isDataUri,
  isJson,
  isPercentEncoded,
  isRawBase64Url,
} from "./encodings.ts";
import { type Format, hexFormat, isReal, matching, numericFormat, orNumber, passing, uuidFormat } from "./format.ts";
import { isLanguageTag, isStrictLanguageTag } from "./language.ts";
import {
  isCidr,
  isCidrV4,
  isCidrV6,
  isClassicHostname,
  isFullyQualified,
  isHostAndPort,
  isHostname,
  isIp,
  isIpv4,
  isIpv6,
  isMac,
  isPort,
  isSocket,
  isSocketV4,
  isSocketV6,
} from "./network.ts";
import { isSemver } from "./semver.ts";
import { isTimeZone } from "./time-zones.ts";
import { isMongoConnectionString, isOrigin, isUri, isUrl, isUrlWithHost, isUrn2141, isUrn8141 } from "./urls.ts";

function hexDigits(count: number): Format {
  return matching(new RegExp(`^[0-9a-f]{${count}}$`));
}

function uuidOf(digit: string, version: string, variant = digit): Format {
  return matching(new RegExp(`^${digit}{8}-${digit}{4}-${version}${digit}{3}-${variant}${digit}{3}-${digit}{12}$`));
}

function isWithin(limit: number): (number: number | bigint) => boolean {
  return (number) => number >= -limit && number <= limit;
}

function buildTable() {
  const lowerHex = "[0-9a-f]";
  const anyHex = "[0-9a-fA-F]";
  const uuid = uuidFormat();
  const ipv4 = passing(isIpv4, { format: "ipv4" });
  const ipv6 = passing(isIpv6, { format: "ipv6" });
  const listed = (name: Parameters<typeof isListed>[0]) => passing((text) => isListed(name, text));
  const listedNumber = (name: Parameters<typeof isListed>[0]) =>
    orNumber(passing((text) => isListedNumber(name, text)));
  const anyCodeOf = (group: "country" | "union") =>
    orNumber(
      passing(
        (text) =>
          isListed(`${group}Alpha2`, text) ||
          isListed(`${group}Alpha3`, text) ||
          isListedNumber(`${group}Numeric`, text),
      ),
    );

  return {
    alpha: matching(/^[a-zA-Z]+$/),
    alphaspace: matching(/^[a-zA-Z ]+$/),
    alphanum: matching(/^[a-zA-Z0-9]+$/),
    alphanumspace: matching(/^[a-zA-Z0-9 ]+$/),
    // Searching for a stranger needs no backtracking stack, which repeating \p{L} over long text would fill.
    alphaunicode: passing((text) => text !== "" && !/\P{L}/u.test(text)),
    alphanumunicode: passing((text) => text !== "" && !/[^\p{L}\p{N}]/u.test(text)),
    ascii: passing((text) => !/[\u0080-\uffff]/.test(text)),
    printascii: matching(/^[ -~]*$/),
    multibyte: passing((text) => text === "" || /[\u0080-\uffff]/.test(text)),
    lowercase: passing((text) => text !== "" && text === text.toLowerCase()),
    // Upper-casing ß gives SS, but Go maps one letter to one and so leaves it be.
    uppercase: passing((text) => text !== "" && text.split("ß").every((part) => part === part.toUpperCase())),
    boolean: matching(/^(?:[01tfTF]|true|false|True|False|TRUE|FALSE)$/),
    number: orNumber(matching(/^[0-9]+$/), isReal),
    numeric: numericFormat(),
    hexadecimal: hexFormat(),

    hexcolor: matching(hexColor),
    rgb: passing(isRgb),
    rgba: passing(isRgba),
    hsl: passing(isHsl),
    hsla: passing(isHsla),
    cmyk: passing(isCmyk),
    iscolor: passing(isColor),

    email: passing(isEmail, emailSchema),
    url: passing(isUrl),
    http_url: passing((text) => isUrlWithHost(text, ["http", "https"])),
    https_url: passing((text) => isUrlWithHost(text, ["https"])),
    uri: passing(isUri),
    origin: passing(isOrigin),
    urn_rfc2141: passing(isUrn2141),
    urn_rfc8141: passing(isUrn8141),
    datauri: passing(isDataUri),
    mongodb_connection_string: passing(isMongoConnectionString),

    ip: passing(isIp),
    ipv4,
    ipv6,
    ip_addr: passing(isIp),
    ip4_addr: ipv4,
    ip6_addr: ipv6,
    cidr: passing(isCidr),
    cidrv4: passing(isCidrV4),
    cidrv6: passing(isCidrV6),
    tcp_addr: passing(isSocket),
    tcp4_addr: passing(isSocketV4),
    tcp6_addr: passing(isSocketV6),
    udp_addr: passing(isSocket),
    udp4_addr: passing(isSocketV4),
    udp6_addr: passing(isSocketV6),
    mac: passing(isMac),
    hostname: passing(isClassicHostname, { format: "hostname" }),
    hostname_rfc1123: passing(isHostname, { format: "hostname" }),
    fqdn: passing(isFullyQualified, { format: "hostname" }),
    dns_rfc1035_label: matching(/^[a-z](?:[a-z0-9-]{0,61}[a-z0-9])?$/),
    hostname_port: passing(isHostAndPort),
    port: orNumber(passing(isPort)),

    base32: passing(isBase32),
    base64: passing(isBase64),
    base64url: passing(isBase64Url),
    base64rawurl: passing(isRawBase64Url),
    url_encoded: passing(isPercentEncoded),
    html: passing(hasHtmlTag),
    html_encoded: matching(/&(?:#x?[0-9a-fA-F]{2}|lt|gt|quot|amp)/),
    json: passing(isJson),
    jwt: matching(/^[\w-]+\.[\w-]+\.[\w-]*$/),

    uuid,
    uuid3: uuidOf(lowerHex, "3"),
    uuid4: uuidOf(lowerHex, "4", "[89ab]"),
    uuid5: uuidOf(lowerHex, "5", "[89ab]"),
    uuid_rfc4122: uuid,
    uuid3_rfc4122: uuidOf(anyHex, "3"),
    uuid4_rfc4122: uuidOf(anyHex, "4", "[89abAB]"),
    uuid5_rfc4122: uuidOf(anyHex, "5", "[89abAB]"),
    ulid: matching(/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/),
    mongodb: hexDigits(24),
    semver: passing(isSemver),
    cve: matching(/^CVE-(?:1999|2\d{3})-(?:(?!0000)\d{4}|[1-9]\d{4,18})$/),
    cron: passing(isCron),

    md4: hexDigits(32),
    md5: hexDigits(32),
    sha256: hexDigits(64),
    sha384: hexDigits(96),
    sha512: hexDigits(128),
    ripemd128: hexDigits(32),
    ripemd160: hexDigits(40),
    tiger128: hexDigits(32),
    tiger160: hexDigits(40),
    tiger192: hexDigits(48),

    isbn: passing((text) => isIsbn10(text) || isIsbn13(text)),
    isbn10: passing(isIsbn10),
    isbn13: passing(isIsbn13),
    issn: passing(isIssn),
    credit_card: passing(isCardNumber),
    luhn_checksum: orNumber(passing(hasLuhnChecksum)),
    bic: matching(/^[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}(?:[A-Z0-9]{3})?$/),
    bic_iso_9362_2014: matching(/^[A-Za-z]{6}[A-Za-z0-9]{2}(?:[A-Za-z0-9]{3})?$/),
    e164: matching(/^\+?[1-9]\d{7,14}$/),
    ssn: matching(/^\d{3}[ -](?!00)\d{2}[ -](?!0000)\d{4}$/),
    ein: matching(/^\d{2}-\d{7}$/),

    latitude: orNumber(matching(/^[-+]?(?:90(?:\.0+)?|[1-8]?\d(?:\.\d+)?)$/), isWithin(90)),
    longitude: orNumber(matching(/^[-+]?(?:180(?:\.0+)?|(?:1[0-7]|[1-9])?\d(?:\.\d+)?)$/), isWithin(180)),
    timezone: passing(isTimeZone),
    iso3166_1_alpha2: listed("countryAlpha2"),
    iso3166_1_alpha3: listed("countryAlpha3"),
    iso3166_1_alpha_numeric: listedNumber("countryNumeric"),
    country_code: anyCodeOf("country"),
    iso3166_1_alpha2_eu: listed("unionAlpha2"),
    iso3166_1_alpha3_eu: listed("unionAlpha3"),
    iso3166_1_alpha_numeric_eu: listedNumber("unionNumeric"),
    eu_country_code: anyCodeOf("union"),
    iso3166_2: listed("subdivision"),
    iso4217: listed("currency"),
    iso4217_numeric: listedNumber("currencyNumeric"),
    bcp47_language_tag: passing(isLanguageTag),
    bcp47_strict_language_tag: passing(isStrictLanguageTag),
  };
}

type Table = ReturnType<typeof buildTable>;

/** The names that `format()` takes, each of which is also a tag. */
export type FormatName = keyof Table;

/** The formats that apply to numbers as well as to text. */
export type NumberFormatName = {
  [Name in FormatName]: Table[Name] extends { testNumber: unknown } ? Name : never;
}[FormatName];

let table: ReadonlyMap<string, Format> | undefined;

/** Every format by name: the one table behind `format()` and `tags()`. Built on first use. */
export function formats(): ReadonlyMap<string, Format> {
  table ??= new Map(Object.entries(buildTable()));
  return table;
}

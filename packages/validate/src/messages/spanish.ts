import type { Catalogue } from "./catalogue.ts";
import {
  type Conjunction,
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
  string: "debe ser texto",
  int: "debe ser un número entero, como 42",
  number: "debe ser un número, como 42 o 1.5",
  bigint: "debe ser un número entero, como 42",
  boolean: "debe ser true o false",
  date: "debe ser una fecha con el formato AAAA-MM-DD, como 2025-03-01",
  datetime: "debe ser una fecha y hora en formato RFC 3339, como 2025-03-01T09:30:00Z",
  list: "debe ser una lista",
  map: "debe ser un objeto de claves y valores",
  object: "debe ser un objeto",
  file: "debe ser un archivo",
  fileName: "debe ser un archivo, enviado como multipart/form-data",
  custom: "no tiene el formato esperado",
  intRange: "debe ser un número entero entre -9007199254740991 y 9007199254740991",
  inexact: "tiene más dígitos o magnitud de los que un número puede representar con exactitud",
  bigintRange: "debe ser un número entero de 1000 dígitos como máximo, enviado como texto si supera ±9007199254740991",
  unicode: "debe ser texto Unicode válido, sin sustitutos sueltos",
  encoding: "tiene bytes que no son válidos en el juego de caracteres, que es UTF-8 si Content-Type no indica otro",
  precision: "no debe tener una precisión mayor que milisegundos",
  gap: "es una hora local que no existe en su zona horaria, por el cambio de hora",
  index: "debe tener posiciones de lista que sean números enteros a partir de 0",
  key: "no debe tener la clave __proto__",
  decimal: "debe ser un número decimal, como 12.50",
  decimalRange: "debe ser un decimal de 1000 dígitos como máximo, enviado como texto si es muy grande",
  json: "debe ser un valor JSON",
  null: "no debe ser null; si no tiene valor, omítalo",
  day: "tiene un día que no existe en el calendario",
  time: "tiene una hora o un desfase horario que no existe",
  digits: "debe escribirse con los dígitos ASCII del 0 al 9, no con dígitos de ancho completo ni de otro tipo",
  word: "debe ser true o false; palabras como yes y no se leen como texto",
  below: "debe ser un solo valor, sin claves ni elementos dentro",
  rows: "tiene filas con claves distintas, así que cada una necesita un índice, como en rows.0.name",
  mixed: "debe enviarse como JSON o como claves, no de ambas formas",
};

// Before their own sound, "y" becomes "e" and "o" becomes "u": "nombre e idioma", "7 u 8".
const and: Conjunction = (next) => (/^"?h?[ií](?![aeoáéó])/i.test(next) ? "e" : "y");
const or: Conjunction = (next) => (/^"?(?:h?[oó]|8|11(?:\d{3})*(?!\d))/i.test(next) ? "u" : "o");

/* @__NO_SIDE_EFFECTS__ */
function sized(relation: string, ofNumbers = relation): Phrase {
  return (param, variant) => {
    if (variant === "string") return `debe tener ${relation} ${count(param, "carácter", "caracteres")}`;
    if (variant === "list") return `debe tener ${relation} ${count(param, "elemento", "elementos")}`;
    if (variant === "map") return `debe tener ${relation} ${count(param, "entrada", "entradas")}`;
    return `debe ser ${ofNumbers} ${param}`;
  };
}

/* @__NO_SIDE_EFFECTS__ */
function orNow(phrase: Phrase, againstNow: string): Phrase {
  return (param, variant) => (variant === "now" ? againstNow : phrase(param, variant));
}

/** `must` is "debe" or "no debe": Spanish says "at least" as "not less than". */
/* @__NO_SIDE_EFFECTS__ */
function compared(must: string, direction: "más" | "menos"): Phrase {
  const isMore = direction === "más";
  return (param, variant) => {
    if (variant === "date" || variant === "datetime")
      return `${must} ser ${isMore ? "posterior" : "anterior"} a ${param}`;
    if (variant === "string") return `${must} tener ${direction} caracteres que ${param}`;
    if (variant === "list" || variant === "map") return `${must} tener ${direction} elementos que ${param}`;
    if (variant === "alphabet") return `${must} ir ${isMore ? "después" : "antes"} de ${param} en orden alfabético`;
    return `${must} ser ${isMore ? "mayor" : "menor"} que ${param}`;
  };
}

const isCounted = (variant: string | undefined) => variant === "list" || variant === "map";
const exactly = sized("exactamente");
const oneOf: Phrase = (param) => `debe ser ${showAll(param, or)}`;
const noneOf: Phrase = (param) => `no debe ser ${showAll(param, "ni")}`;
const equal: Phrase = (param, variant) =>
  isCounted(variant) ? exactly(param, variant) : `debe ser ${variant === "date" ? param : show(param)}`;
const startsWith: Phrase = (param) => `debe empezar por ${show(param)}`;
const notStartsWith: Phrase = (param) => `no debe empezar por ${show(param)}`;
const contains: Phrase = (param) => `debe contener ${show(param)}`;
const excludes: Phrase = (param) => `no debe contener ${show(param)}`;
const requiredIf: Phrase = (param) => `es obligatorio si ${joinConditions(param, "es", and)}`;
const matches: Phrase = (param, variant) =>
  isCounted(variant) ? `debe tener tantos elementos como ${param}` : `debe coincidir con ${param}`;
const differs: Phrase = (param, variant) => `no ${matches(param, variant)}`;
const greater = compared("debe", "más");
const notLess = compared("no debe", "menos");
const less = compared("debe", "menos");
const notGreater = compared("no debe", "más");

function allOf(verb: string, fields: unknown): string {
  return `${verb}${[fields].flat().length > 1 ? "n" : ""} ${joinWords(fields, and)}`;
}

/** The Spanish messages. */
export const spanish: Catalogue = {
  $input: "la entrada",
  $summary: (fields) => (fields === 1 ? "1 campo no es válido." : `${fields} campos no son válidos.`),
  invalid: "no es válido",
  required: (param, variant) =>
    variant === "case"
      ? `es obligatorio; se envió ${show(param)}, que difiere en mayúsculas y minúsculas`
      : "es obligatorio",
  unknown: (param, variant) =>
    variant === "case"
      ? `no es un campo conocido; difiere de ${show(param)} en mayúsculas y minúsculas`
      : "no es un campo conocido",
  enum: (param, variant) => (variant === "null" ? `${types.null}` : oneOf(param, variant)),
  type: (param, variant) => {
    if (variant === "quoted") return `${types[String(param)]}, sin comillas`;
    if (variant === "scale") return `debe tener como máximo ${count(param, "decimal", "decimales")}`;
    if (variant === "syntax") return `no es JSON válido en la línea ${[param].flat().join(", columna ")}`;
    if (variant === "either") {
      const choices = [param].flat().map((choice) => String(choice).replace(/, como .*/, ""));
      return joinChoices(choices, "debe ser ", or);
    }
    return types[variant ?? String(param)] ?? types.custom;
  },
  maxSize: (param) => `no debe ocupar más de ${showBytes(param)}`,
  accept: (param) => `debe ser un archivo de tipo ${joinWords(param, or)}`,
  limit: (param, variant) => {
    if (variant === "depth") return `tiene más de ${count(param, "nivel", "niveles")} de anidación (limits.depth)`;
    if (variant === "work") return `omite demasiados campos: leerla lleva más de ${param} pasos (limits.work)`;
    if (variant === "keys") return `tiene más de ${count(param, "clave", "claves")} (limits.keys)`;
    return `tiene una posición de lista que supera el límite de ${param} (limits.index)`;
  },

  min: sized("como mínimo"),
  max: sized("como máximo"),
  length: exactly,
  between: (param, variant) => {
    const [low, high] = [param].flat();
    return variant === "number" ? `debe estar entre ${low} y ${high}` : sized(`entre ${low} y`)(high, variant);
  },
  positive: "debe ser mayor que 0",
  oneOf,
  equal,
  notEmpty: (_, variant) => (isCounted(variant) ? "no debe estar vacío" : "es obligatorio"),
  empty: "debe estar vacío",
  unique: (param, variant) => {
    if (variant === "field") return differs(param, variant);
    return param === undefined ? "no debe contener duplicados" : `no debe contener dos elementos con el mismo ${param}`;
  },
  pattern: "debe ajustarse al patrón {param}",
  startsWith,
  notStartsWith,
  url: (param) =>
    param === undefined ? "debe ser una URL" : `debe ser una URL con el esquema ${joinWords(param, or)}`,
  postcode: "debe ser un código postal del país {param}",
  before: "debe ser anterior a {param}",
  after: "debe ser posterior a {param}",
  anyOf: (param) => joinChoices(param, "debe ser ", or),

  required_if: requiredIf,
  skip_unless: requiredIf,
  required_unless: (param) => `es obligatorio salvo que ${joinConditions(param, "sea", or)}`,
  required_with: (param) => `es obligatorio si se indica ${joinWords(param, or)}`,
  required_with_all: (param) => `es obligatorio si ${allOf("se indica", param)}`,
  required_without: (param) => `es obligatorio si falta ${joinWords(param, or)}`,
  required_without_all: (param) => `es obligatorio si ${allOf("falta", param)}`,
  excluded_if: (param) => `debe omitirse si ${joinConditions(param, "es", and)}`,
  excluded_unless: (param) => `debe omitirse salvo que ${joinConditions(param, "sea", and)}`,
  excluded_with: (param) => `debe omitirse si se indica ${joinWords(param, or)}`,
  excluded_with_all: (param) => `debe omitirse si ${allOf("se indica", param)}`,
  excluded_without: (param) => `debe omitirse si falta ${joinWords(param, or)}`,
  excluded_without_all: (param) => `debe omitirse si ${allOf("falta", param)}`,
  isdefault: "debe omitirse",

  len: exactly,
  gt: orNow(sized("más de", "mayor que"), "debe estar en el futuro"),
  gte: orNow(sized("como mínimo"), "no debe estar en el pasado"),
  lt: orNow(sized("menos de", "menor que"), "debe estar en el pasado"),
  lte: orNow(sized("como máximo"), "no debe estar en el futuro"),
  eq: equal,
  ne: (param, variant) => `no ${equal(param, variant)}`,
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
  fieldcontains: "debe contener el valor de {param}",
  fieldexcludes: "no debe contener el valor de {param}",

  contains,
  containsrune: contains,
  containsany: (param) => `debe contener alguno de los caracteres ${show(param)}`,
  excludes,
  excludesrune: excludes,
  excludesall: (param) => `no debe contener ninguno de los caracteres ${show(param)}`,
  startswith: startsWith,
  startsnotwith: notStartsWith,
  endswith: (param) => `debe terminar en ${show(param)}`,
  endsnotwith: (param) => `no debe terminar en ${show(param)}`,
  datetime: (param) => `debe ser una fecha u hora escrita como ${showLayout(param)}`,
  postcode_iso3166_alpha2: "debe ser un código postal del país {param}",
  postcode_iso3166_alpha2_field: "debe ser un código postal del país indicado en {param}",

  alpha: "solo debe contener letras de la A a la Z, sin tildes ni eñes",
  alphaspace: "solo debe contener espacios y letras de la A a la Z, sin tildes ni eñes",
  alphanum: "solo debe contener dígitos y letras de la A a la Z, sin tildes ni eñes",
  alphanumspace: "solo debe contener dígitos, espacios y letras de la A a la Z, sin tildes ni eñes",
  alphaunicode: "solo debe contener letras",
  alphanumunicode: "solo debe contener letras y dígitos",
  ascii: "solo debe contener caracteres ASCII",
  printascii: "solo debe contener caracteres ASCII imprimibles",
  multibyte: "debe contener algún carácter que no sea ASCII",
  lowercase: "debe estar en minúsculas",
  uppercase: "debe estar en mayúsculas",
  boolean: "debe ser true o false",
  number: "solo debe contener dígitos",
  numeric: "debe ser un número, como 42 o -1.5",
  hex: "debe ser hexadecimal, como 1f4a",
  hexadecimal: "debe ser hexadecimal, como 1f4a",

  hexcolor: "debe ser un color como #0080ff",
  rgb: "debe ser un color como rgb(0, 128, 255)",
  rgba: "debe ser un color como rgba(0, 128, 255, 0.5)",
  hsl: "debe ser un color como hsl(210, 100%, 50%)",
  hsla: "debe ser un color como hsla(210, 100%, 50%, 0.5)",
  cmyk: "debe ser un color como cmyk(100%, 50%, 0%, 0%)",
  iscolor: "debe ser un color como #0080ff o rgb(0, 128, 255)",

  email: "debe ser una dirección de correo electrónico",
  http_url: "debe ser una URL que empiece por http:// o https://",
  https_url: "debe ser una URL que empiece por https://",
  uri: "debe ser un URI o una ruta que empiece por /",
  origin: "debe ser un origen como https://example.com, sin ruta",
  urn_rfc2141: "debe ser un URN (RFC 2141), como urn:example:nombre",
  urn_rfc8141: "debe ser un URN (RFC 8141), como urn:example:nombre",
  datauri: "debe ser un URI de datos con contenido en Base64",
  mongodb_connection_string: "debe ser una cadena de conexión de MongoDB",

  ip: "debe ser una dirección IP",
  ip_addr: "debe ser una dirección IP",
  ipv4: "debe ser una dirección IPv4",
  ip4_addr: "debe ser una dirección IPv4",
  ipv6: "debe ser una dirección IPv6",
  ip6_addr: "debe ser una dirección IPv6",
  cidr: "debe ser un rango de IP como 192.0.2.0/24",
  cidrv4: "debe ser una red IPv4 como 192.0.2.0/24",
  cidrv6: "debe ser un rango de IPv6 como 2001:db8::/32",
  tcp_addr: "debe ser una dirección IP con puerto, como 192.0.2.1:80",
  udp_addr: "debe ser una dirección IP con puerto, como 192.0.2.1:80",
  tcp4_addr: "debe ser una dirección IPv4 con puerto, como 192.0.2.1:80",
  udp4_addr: "debe ser una dirección IPv4 con puerto, como 192.0.2.1:80",
  tcp6_addr: "debe ser una dirección IPv6 con puerto, como [2001:db8::1]:80",
  udp6_addr: "debe ser una dirección IPv6 con puerto, como [2001:db8::1]:80",
  mac: "debe ser una dirección MAC",
  hostname: "debe ser un nombre de host que empiece por una letra",
  hostname_rfc1123: "debe ser un nombre de host",
  fqdn: "debe ser un nombre de dominio completo, como example.com",
  dns_rfc1035_label: "debe tener hasta 63 minúsculas, dígitos y guiones interiores, y empezar por una letra",
  hostname_port: "debe ser un host con puerto, como example.com:80",
  port: "debe ser un número de puerto entre 1 y 65535",

  base32: "debe ser texto en Base32",
  base64: "debe ser texto en Base64",
  base64url: "debe ser texto en Base64 para URL",
  base64rawurl: "debe ser texto en Base64 para URL, sin relleno",
  url_encoded: "debe llevar dos dígitos hexadecimales tras cada %",
  html: "debe contener una etiqueta HTML",
  html_encoded: "debe contener una referencia de carácter HTML",
  json: "debe ser JSON válido",
  jwt: "debe ser un JSON Web Token",

  uuid: "debe ser un UUID",
  uuid_rfc4122: "debe ser un UUID",
  uuid3: "debe ser un UUID de versión 3 en minúsculas",
  uuid4: "debe ser un UUID de versión 4 en minúsculas",
  uuid5: "debe ser un UUID de versión 5 en minúsculas",
  uuid3_rfc4122: "debe ser un UUID de versión 3",
  uuid4_rfc4122: "debe ser un UUID de versión 4",
  uuid5_rfc4122: "debe ser un UUID de versión 5",
  ulid: "debe ser un ULID",
  mongodb: "debe ser un ObjectId de MongoDB",
  semver: "debe ser una versión como 1.4.0",
  cve: "debe ser un identificador CVE como CVE-2024-12345",
  cron: "debe ser una expresión cron como 30 9 * * MON",

  md4: "debe ser un hash MD4 de 32 dígitos hexadecimales en minúsculas",
  md5: "debe ser un hash MD5 de 32 dígitos hexadecimales en minúsculas",
  sha256: "debe ser un hash SHA-256 de 64 dígitos hexadecimales en minúsculas",
  sha384: "debe ser un hash SHA-384 de 96 dígitos hexadecimales en minúsculas",
  sha512: "debe ser un hash SHA-512 de 128 dígitos hexadecimales en minúsculas",
  ripemd128: "debe ser un hash RIPEMD-128 de 32 dígitos hexadecimales en minúsculas",
  ripemd160: "debe ser un hash RIPEMD-160 de 40 dígitos hexadecimales en minúsculas",
  tiger128: "debe ser un hash Tiger/128 de 32 dígitos hexadecimales en minúsculas",
  tiger160: "debe ser un hash Tiger/160 de 40 dígitos hexadecimales en minúsculas",
  tiger192: "debe ser un hash Tiger/192 de 48 dígitos hexadecimales en minúsculas",

  isbn: "debe ser un ISBN",
  isbn10: "debe ser un ISBN de 10 dígitos",
  isbn13: "debe ser un ISBN de 13 dígitos",
  issn: "debe ser un ISSN",
  credit_card: "debe ser un número de tarjeta válido",
  luhn_checksum: "debe terminar en un dígito de control correcto",
  bic: "debe ser un BIC (código SWIFT) de 8 u 11 caracteres",
  bic_iso_9362_2014: "debe ser un BIC (código SWIFT) de 8 u 11 caracteres",
  e164: "debe ser un teléfono con prefijo de país, como +34910000000",
  ssn: "debe ser un número del Seguro Social de EE. UU. con el formato 123-45-6789",
  ein: "debe ser un número de empleador de EE. UU. con el formato 12-3456789",

  latitude: "debe ser una latitud entre -90 y 90",
  longitude: "debe ser una longitud entre -180 y 180",
  timezone: "debe ser una zona horaria como Europe/Madrid",
  iso3166_1_alpha2: "debe ser un código de país de dos letras, como ES",
  iso3166_1_alpha3: "debe ser un código de país de tres letras, como ESP",
  iso3166_1_alpha_numeric: "debe ser un código numérico de país, como 724",
  country_code: "debe ser un código de país, como ES",
  iso3166_1_alpha2_eu: "debe ser el código de dos letras de un país de la UE, como ES",
  iso3166_1_alpha3_eu: "debe ser el código de tres letras de un país de la UE, como ESP",
  iso3166_1_alpha_numeric_eu: "debe ser el código numérico de un país de la UE, como 724",
  eu_country_code: "debe ser el código de un país de la UE, como ES",
  iso3166_2: "debe ser un código de región, como ES-AN",
  iso4217: "debe ser un código de moneda, como EUR",
  iso4217_numeric: "debe ser un código numérico de moneda, como 978",
  bcp47_language_tag: "debe ser una etiqueta de idioma, como es-MX",
  bcp47_strict_language_tag: "debe ser una etiqueta de idioma, como es-MX",
};

import type { FormatName } from "../formats/table.ts";

type Examples = readonly [valid: readonly string[], invalid: readonly string[]];

function hash(digits: number): Examples {
  const text = "0123456789abcdef".repeat(8).slice(0, digits);
  return [[text], [text.slice(1), `${text}0`, text.toUpperCase(), `${text.slice(1)}g`]];
}

const uuid = (version: number, variant = "9") => `0f8e1c2a-77b1-${version}d3e-${variant}a40-5c6d7e8f9012`;
const ipv4: Examples = [
  ["192.0.2.7", "0.0.0.0", "255.255.255.255"],
  ["192.0.2", "192.0.2.256", "192.0.02.7", "::ffff:192.0.2.7", "192.0.2.7\n"],
];
const ipv6: Examples = [
  ["2001:db8::7", "::", "::ffff:192.0.2.7", "1:2:3:4:5:6:7::"],
  ["192.0.2.7", "1::2::3", "1:2:3:4:5:6:7", "fe80::1%eth0", "12345::", ":::"],
];
const ip: Examples = [
  ["192.0.2.7", "2001:db8::7"],
  ["", "example.org"],
];
const socket: Examples = [
  ["192.0.2.7:80", "[2001:db8::7]:0"],
  ["192.0.2.7", ":80", "example.org:80", "192.0.2.7:65536"],
];
const socketV4: Examples = [["192.0.2.7:80"], ["[2001:db8::7]:80"]];
const socketV6: Examples = [["[2001:db8::7]:80"], ["192.0.2.7:80", "2001:db8::7:80"]];
const anyUuid: Examples = [
  [uuid(7), uuid(4).toUpperCase()],
  [uuid(4).replaceAll("-", ""), `{${uuid(4)}}`],
];

/** Text that each format takes, and near misses that it refuses. */
export const formatExamples: Readonly<Record<FormatName, Examples>> = {
  alpha: [["Gorilla"], ["", "a b", "ñu", "a1"]],
  alphaspace: [["Silver back"], ["", "a\tb", "a 1"]],
  alphanum: [["R2d2"], ["", "R2-d2"]],
  alphanumspace: [["Route 66"], ["", "Route_66"]],
  alphaunicode: [
    ["Ñandú", "горилла", "𝒜"],
    ["", "a b", "a1"],
  ],
  alphanumunicode: [["Ñandú٣"], ["", "a_1"]],
  ascii: [
    ["", "a\n~"],
    ["é", "🦍"],
  ],
  printascii: [
    ["", "a ~"],
    ["a\t", "é"],
  ],
  multibyte: [["", "café"], ["cafe"]],
  lowercase: [["straße 1"], ["", "Émile"]],
  uppercase: [["STRAßE 1"], ["", "éMILE"]],
  boolean: [
    ["true", "F", "0", "TRUE"],
    ["", "yes", "tRUE"],
  ],
  number: [["007"], ["", "-1", "1.5", "٣"]],
  numeric: [
    ["-12.50", "+3"],
    ["", "1.", ".5", "1e3", "1,5"],
  ],
  hexadecimal: [
    ["c0FFee", "0X1f"],
    ["", "0x", "xyz"],
  ],
  hexcolor: [
    ["#0af", "#0aF8", "#0080ff", "#0080ff80"],
    ["0af", "#0080f", "#ggg"],
  ],
  rgb: [
    ["rgb(0,128,255)", "rgb( 10% , 50%, 100% )"],
    ["rgb(0,128,256)", "rgb(10%,50,100)", "rgb(01,2,3)", "rgb(1,2,3,4)", "rgb(1,2,3"],
  ],
  rgba: [
    ["rgba(0,128,255,0.05)", "rgba(1%,2%,3%,1)"],
    ["rgba(0,128,255)", "rgba(0,128,255,1.5)", "rgba(0,128,255,0x5)"],
  ],
  hsl: [["hsl(360, 100%, 0%)"], ["hsl(361,1%,1%)", "hsl(1,101%,1%)", "hsl(1,1,1)", "hsl(-1,1%,1%)"]],
  hsla: [["hsla(210,100%,50%,0)"], ["hsla(210,100%,50%)", "hsla(210,100%,50%,2)"]],
  cmyk: [["cmyk(100%, 50%, 0%, 7%)"], ["cmyk(101%,0%,0%,0%)", "cmyk(1,2,3,4)", "cmyk(1%,2%,3%)"]],
  iscolor: [["#0af", "rgb(1,2,3)", "cmyk(1%,2%,3%,4%)"], ["teal"]],
  email: [
    [
      "ada@example.org",
      "a.b+c_d'e@mail.example-x.org",
      "josé@correo.españa.es",
      "डाक@उदाहरण.भारत",
      '"a b@c"@example.org',
      "a@xn--e1afmkfd.xn--p1ai",
    ],
    [
      "",
      "ada",
      "ada@",
      "@example.org",
      "ada@example",
      "ada@example.org.",
      "a..b@example.org",
      ".a@example.org",
      "a b@example.org",
      "a@ex_ample.org",
      "a@-x.org",
      "a@x-.org",
      "a@192.0.2.7",
      "Ada <a@example.org>",
      "a@example.org\n",
      "a\u00a0@example.org",
      "é\u200b@example.org",
      "é.org",
      '"a@example.org',
      '"a\r\nb"@example.org',
      `${"a".repeat(250)}@x.org`,
    ],
  ],
  url: [
    [
      "https://example.org/a?b#c",
      "tel:+15550100",
      "file:///etc/hosts",
      "redis://u:p@[::1]:6379",
      "http://[fe80::1%25eth0]/",
      "news://#top",
      "amqp://:5672",
      "redis://:secret@:6380/2",
    ],
    [
      "",
      "example.org",
      "/a",
      "app:",
      "app:/",
      "amqp://:",
      "amqp://guest:1234@",
      "file:///",
      "http://a b/",
      "http://a:port/",
      "http://[zz]/",
      "http://a/%zz",
      "http://a/\n",
      "http://a%41/",
      "http://a\\@b/",
    ],
  ],
  http_url: [
    ["HTTPS://example.org", "http://münchen.example:81/ä"],
    ["ws://example.org", "http:example.org", "http:///a", "http://:80"],
  ],
  https_url: [["https://example.org"], ["http://example.org"]],
  uri: [
    ["/a/b?c", "app:", "urn:a:b", "/a%20b%3C", "/ä"],
    ["", "a/b", "#top", "/%", "/a b", "https://example.org/<b>", "/a?b c", "/a#>", 'urn:a:"b"', "/a\u00a0b"],
  ],
  origin: [
    ["https://example.org:8443", "http://[2001:db8::7]"],
    ["https://example.org/", "https://example.org:0", "https://example.org:", "https://a@example.org", "null"],
  ],
  urn_rfc2141: [
    ["urn:isbn:0451450523", "URN:a:b%2F"],
    ["urn:urn:a", "urn:-a:b", "urn:a:", "urn:a:b c", "urn:a:%", "urn:a:~"],
  ],
  urn_rfc8141: [
    ["urn:example:a/b~", "urn:example:a?+r?=q#f"],
    ["urn:a:b", "urn:ab-:c", "urn:example:/a", "urn:example:a?b", "urn:example:a#b#c"],
  ],
  datauri: [
    ["data:text/plain;charset=utf-8;base64,aGk=", "data:,aGk="],
    ["data:text;base64,aGk=", "data:text/plain;base64,aGk", "data:text/plain"],
  ],
  mongodb_connection_string: [
    ["mongodb://db.example.org", "mongodb+srv://u:p%40@a.example:1,b.example:2/shop?w=1&tls=true"],
    ["mongodb://", "mysql://a", "mongodb://a:x", "mongodb://a,", "mongodb://a/?w", "mongodb://u@a"],
  ],
  ip,
  ipv4,
  ipv6,
  ip_addr: ip,
  ip4_addr: ipv4,
  ip6_addr: ipv6,
  cidr: [
    ["192.0.2.7/24", "2001:db8::/128"],
    ["192.0.2.0", "192.0.2.0/33", "2001:db8::/129"],
  ],
  cidrv4: [
    ["192.0.2.128/25", "192.0.2.7/32"],
    ["192.0.2.129/25", "192.0.2.0/33", "::/0"],
  ],
  cidrv6: [["2001:db8::7/48"], ["192.0.2.0/24", "2001:db8::/"]],
  tcp_addr: socket,
  tcp4_addr: socketV4,
  tcp6_addr: socketV6,
  udp_addr: socket,
  udp4_addr: socketV4,
  udp6_addr: socketV6,
  mac: [
    ["00-00-5e-00-53-01", "0000.5e00.5301", "02:00:5e:10:00:00:00:01"],
    ["00:00:5e:00:53", "00:00:5e-00:53:01", "00:00:5e:00:53:01:02"],
  ],
  hostname: [
    ["a", "web-1.example.org"],
    ["3m.example", "a.", "a-.b", "a_b"],
  ],
  hostname_rfc1123: [
    ["3m.example", "192.0.2.7"],
    ["", "192.0.2.777", "a..b", "a".repeat(64), `${"a.".repeat(127)}a`],
  ],
  fqdn: [
    ["example.org.", "3m.example"],
    ["intranet", "intranet.", "example.1", "example.org.."],
  ],
  dns_rfc1035_label: [
    ["a", "web-1"],
    ["1a", "a-", "Web", "a.b"],
  ],
  hostname_port: [
    ["example.org:443", ":8080", "192.0.2.7:1"],
    ["example.org", "example.org:0", "example.org:65536", "a..b:80", "a:http", "[::1]:80"],
  ],
  port: [
    ["1", "65535"],
    ["", "0", "65536", "-1"],
  ],
  base32: [
    ["NBUQ====", "MZXW6YTB"],
    ["", "NBUQ", "NBU=====", "nbuq===="],
  ],
  base64: [
    ["aGk=", "+/+/", "aA=="],
    ["", "aGk", "a===", "-_-_", "aA==aA=="],
  ],
  base64url: [
    ["-_-_", "aGk="],
    ["", "+/+/", "aGk"],
  ],
  base64rawurl: [
    ["aGk", "-_"],
    ["", "aGk=", "aaaaa"],
  ],
  url_encoded: [
    ["a%2Fb", "a+b"],
    ["100%", "%2", "%g0"],
  ],
  html: [
    ["see <b>this", "</p>", "a\n<img src=x>"],
    ["a < b > c", "<1>", "> <a", "<a\n>"],
  ],
  html_encoded: [
    ["a &amp; b", "&#39;"],
    ["a & b", "&#;"],
  ],
  json: [
    ["[1, null]", "false"],
    ["", "{a:1}", "[1,]"],
  ],
  jwt: [
    ["aa.bb.c-_", "aa.bb."],
    ["aa.bb", "aa..cc", "a=.b.c"],
  ],
  uuid: anyUuid,
  uuid3: [[uuid(3, "0")], [uuid(4), uuid(3).toUpperCase()]],
  uuid4: [[uuid(4)], [uuid(5), uuid(4, "c"), uuid(4).toUpperCase()]],
  uuid5: [[uuid(5)], [uuid(4), uuid(5, "7")]],
  uuid_rfc4122: anyUuid,
  uuid3_rfc4122: [[uuid(3).toUpperCase()], [uuid(4)]],
  uuid4_rfc4122: [[uuid(4, "b").toUpperCase()], [uuid(4, "c")]],
  uuid5_rfc4122: [[uuid(5).toUpperCase()], [uuid(3)]],
  ulid: [["01HZX3K9QW7T5M2N8P4R6S0VYB"], ["81HZX3K9QW7T5M2N8P4R6S0VYB", "01HZX3K9QW7T5M2N8P4R6S0VYU"]],
  mongodb: hash(24),
  semver: [
    ["0.4.11", "3.0.0-rc.0.x-y+007.a"],
    ["v3.0.0", "3.0", "3.0.0.0", "03.0.0", "3.0.0-01", "3.0.0-", "3.0.0-a..b", "3.0.0+a."],
  ],
  cve: [
    ["CVE-2021-44228", "CVE-2014-0160"],
    ["CVE-2021-04428", "CVE-2021-442", "cve-2021-44228"],
  ],
  cron: [
    [
      "30 9 * * mon-fri",
      "5,35 0-6/2 1 JAN,7 0",
      "0 30 9 LW * ?",
      "30 9 ? * FRI#2 2031",
      "0 0/5 9 15W * ? *",
      "@hourly",
      "@every 1h30m",
    ],
    [
      "",
      "* * * *",
      "60 * * * *",
      "* 24 * * *",
      "* * 0 * *",
      "* * * 13 *",
      "* * * * FUN",
      "*/0 * * * *",
      "*-5 * * * *",
      "@every day",
      "@often",
    ],
  ],
  md4: hash(32),
  md5: hash(32),
  sha256: hash(64),
  sha384: hash(96),
  sha512: hash(128),
  ripemd128: hash(32),
  ripemd160: hash(40),
  tiger128: hash(32),
  tiger160: hash(40),
  tiger192: hash(48),
  isbn: [["0-306-40615-2", "9780306406157"], ["0-306-40615-3"]],
  isbn10: [
    ["0306406152", "0 8044 2957 X"],
    ["0306406153", "X306406152", "9780306406157"],
  ],
  isbn13: [["978-0-306-40615-7"], ["978-0-306-40615-8", "4006381333931"]],
  issn: [
    ["0028-0836", "2434-561X"],
    ["0028-0837", "00280836"],
  ],
  credit_card: [
    ["4242424242424242", "4242 4242 4242 4242"],
    ["4242424242424241", "4242-4242-4242-4242", "42 42424242424242", "79927398713"],
  ],
  luhn_checksum: [
    ["79927398713", "18"],
    ["79927398710", "0", "1a"],
  ],
  bic: [
    ["1234FRPP", "AGRIFRPP882"],
    ["agrifrpp", "AGRI12PP", "AGRIFRPP8"],
  ],
  bic_iso_9362_2014: [["agrifrpp"], ["1234FRPP"]],
  e164: [
    ["+34910000000", "34910000000"],
    ["+034910000000", "+34 910000000", "+3491", "+3491000000000000"],
  ],
  ssn: [
    ["123-45-6789", "123 45 6789"],
    ["123456789", "123-00-6789", "123-45-0000"],
  ],
  ein: [["12-3456789"], ["123456789", "12-345678"]],
  latitude: [
    ["-89.999", "90.00", "7"],
    ["90.01", "91", "1e1"],
  ],
  longitude: [
    ["-179.5", "180", "99"],
    ["180.01", "181", "007"],
  ],
  timezone: [
    ["Europe/Madrid", "Asia/Kolkata", "Asia/Calcutta", "Etc/GMT+5", "America/Argentina/Buenos_Aires", "CET", "EST5EDT"],
    ["", "Mars/Olympus", "+01:00", "europe/madrid", "EUROPE/MADRID", "BST", "Pst", "SystemV/MST7"],
  ],
  iso3166_1_alpha2: [
    ["FR", "XK"],
    ["fr", "UK", "EU", "FRA", ""],
  ],
  iso3166_1_alpha3: [["FRA"], ["FR", "ZZZ"]],
  iso3166_1_alpha_numeric: [
    ["250", "004", "4"],
    ["", "999", "1250"],
  ],
  country_code: [["JP", "JPN", "392"], ["Japan"]],
  iso3166_1_alpha2_eu: [["HR"], ["GB", "CH"]],
  iso3166_1_alpha3_eu: [["HRV"], ["NOR"]],
  iso3166_1_alpha_numeric_eu: [["250"], ["826"]],
  eu_country_code: [["IE", "IRL", "372"], ["JP"]],
  iso3166_2: [
    ["US-CA", "GB-SCT", "JP-13"],
    ["US", "US-ZZ", "us-ca"],
  ],
  iso4217: [
    ["JPY", "XAU"],
    ["jpy", "DEM", "HRK"],
  ],
  iso4217_numeric: [
    ["978", "8"],
    ["000", "EUR"],
  ],
  bcp47_language_tag: [
    ["pt_BR", "deu", "zh-Hant-TW", "es-419"],
    ["", "French", "jj", "pt-", "pt-AB"],
  ],
  bcp47_strict_language_tag: [
    ["ca-ES-valencia", "zh-yue-HK", "ja-u-ca-japanese-x-mine", "x-private", "i-navajo", "qab-Qaab-XA"],
    ["pt_BR", "deu", "en-Abcd", "en-abc", "en-nonsense", "ca-valencia-valencia", "en-u-aa-u-bb", "\u212Ao"],
  ],
};

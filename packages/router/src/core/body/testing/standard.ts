const SINGLE = [
  ...["ibm866", "koi8-r", "koi8-u", "macintosh", "x-mac-cyrillic", "windows-874"],
  ...[2, 3, 4, 5, 6, 7, 8, "8-i", 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((digit) => `windows-125${digit}`),
];
const MULTIPLE = ["gbk", "gb18030", "big5", "euc-jp", "iso-2022-jp", "shift_jis", "euc-kr", "utf-16le", "utf-16be"];

export const ENCODINGS = [...SINGLE, ...MULTIPLE];

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const product = (...ranges) =>
  ranges.reduce((starts, bytes) => starts.flatMap((start) => bytes.map((byte) => [...start, byte])), [[]]);

function sequences(name) {
  const bytes = product(range(0, 255));
  const [digits, high, low] = [range(48, 57), range(161, 254), range(33, 126)];
  if (SINGLE.includes(name)) return bytes;
  if (name.startsWith("utf-16")) return product([0, 0x41, 0xd8, 0xdc], range(0, 255));
  if (name === "iso-2022-jp") {
    return [
      bytes,
      product([27], [36], [65, 66], [10, ...low], low),
      product([27], [40], range(72, 74), range(0, 128)),
    ].flat();
  }
  const longer = name === "euc-jp" ? product([0x8f], high, high) : [];
  const longest = name.startsWith("gb") ? product([0x81, 0x82, 0x84, 0x90], digits, range(129, 254), [48, 55]) : [];
  return [bytes, product(range(128, 255), range(48, 255)), longer, longest].flat();
}

/** Tries each short byte sequence with `charset`, and with `standard`, a lenient decoder that follows the standard. */
export function compareWithStandard(name, charset, standard) {
  const misread = [];
  let refused = 0;
  for (const sequence of sequences(name)) {
    const bytes = Uint8Array.from(sequence);
    const right = standard.decode(bytes);
    const text = charset?.decode(bytes);
    if (text !== undefined && text !== right) misread.push(sequence.map((byte) => byte.toString(16)).join(" "));
    else if (text === undefined && !right.includes("\ufffd")) refused++;
  }
  return { misread, refused };
}

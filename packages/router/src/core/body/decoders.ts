/** Turns bytes into text, or gives `undefined` if they are not valid. */
export type Decode = (bytes: Uint8Array) => string | undefined;

/** One character for each byte. */
export function binaryText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

/**
 * The decoder of an encoding, by its name in the Encoding Standard. Node and workerd use ICU's tables, which differ
 * from the standard's that browsers write by; where they do, the text is mended or refused.
 */
export function decoderFor(encoding: string): Decode {
  if (CORRECTIONS.has(encoding)) return singleByte(encoding);
  switch (encoding) {
    case "euc-kr":
      return windows949;
    case "shift_jis":
      return shiftJis;
    // The standard reads GBK as GB18030, whose edition of 2022 moved these out of the private area.
    case "gbk":
    case "gb18030":
      return without(native("gb18030"), /[\ue78d-\ue796\ue81e\ue826\ue82b\ue82c\ue832\ue843\ue854\ue864]/);
    // ICU puts Hong Kong's characters, and bytes that mean nothing, in the private area; and has another last block.
    case "big5":
      return without((bytes) => native(encoding)(bytes)?.replaceAll("\u2593", "\uffed"), /[\x80\ue000-\uf8ff]/);
    // It also knows IBM's additions to these two, and takes line ends in any of ISO-2022's states.
    case "euc-jp":
      return unless(/[\x80-\x8d\x90-\x9f]|\x8e[\xe0-\xff]|\x8f[\xee-\xff]/, native(encoding));
    case "iso-2022-jp":
      // biome-ignore lint/suspicious/noControlCharactersInRegex: the escape character is what switches states.
      return unless(/\x1b(?:(?!\([BJI]|\$[@B])|(?:\(I|\$.)[!-~]*[^!-~\x1b])/, native(encoding));
    case "utf-16le":
    case "utf-16be":
      return without(native(encoding), /\p{Cs}/u);
    default:
      return native(encoding);
  }
}

function native(encoding: string): Decode {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (bytes) => {
    try {
      decoder ??= new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
      return decoder.decode(bytes);
    } catch {
      // Some runtimes leave a decoder that has failed in the middle of a character.
      decoder = undefined;
      return undefined;
    }
  };
}

function without(decode: Decode, characters: RegExp): Decode {
  return (bytes) => {
    const text = decode(bytes);
    return text === undefined || characters.test(text) ? undefined : text;
  };
}

function unless(sequences: RegExp, decode: Decode): Decode {
  return (bytes) => (sequences.test(binaryText(bytes)) ? undefined : decode(bytes));
}

const NONE = "\ufffd";

/** What the standard has from a byte on, where some runtime has another character or none. */
const CORRECTIONS: ReadonlyMap<string, Readonly<Record<number, string>>> = new Map(
  Object.entries<Record<number, string>>({
    // Also what browsers mean by ISO-8859-1. Its five gaps are refused: they show that the text is in another charset.
    "windows-1252": { 128: `€${NONE}‚ƒ„…†‡ˆ‰Š‹Œ${NONE}Ž${NONE}${NONE}‘’“”•–—˜™š›œ${NONE}žŸ`, 255: "ÿ" },
    "windows-874": { 219: NONE.repeat(4), 252: NONE.repeat(4) },
    "windows-1253": { 170: NONE },
    "windows-1255": { 202: "\u05ba" },
    "koi8-u": { 174: "ў", 190: "Ў" },
    // Here it is ASCII that ICU changes.
    ibm866: {},
  }),
);

/** Each byte's character, by encoding. */
const tables = new Map<string, readonly string[]>();

function singleByte(encoding: string): Decode {
  const table = tables.get(encoding) ?? correctedTable(encoding);
  tables.set(encoding, table);
  return without(
    (bytes) => binaryText(bytes).replace(/[\x80-\xff]/g, (byte) => table[byte.charCodeAt(0)] ?? NONE),
    /\ufffd/,
  );
}

function correctedTable(encoding: string): string[] {
  const table = Array.from({ length: 256 }, (_, byte) => native(encoding)(Uint8Array.of(byte)) ?? NONE);
  for (const [first, text] of Object.entries(CORRECTIONS.get(encoding) ?? {}))
    table.splice(Number(first), text.length, ...text);
  return table;
}

/** ICU swaps three control characters, as IBM's PCs did. */
function shiftJis(bytes: Uint8Array): string | undefined {
  const decode = native("shift_jis");
  const controls = "\x1a\x1c\x7f";
  const swapped = decode(Buffer.from(controls)) ?? controls;
  return decode(bytes)?.replace(new RegExp(`[${controls}]`, "g"), (one) => controls.charAt(swapped.indexOf(one)));
}

/** By lead byte and trail byte; 0 where there is no character. */
let korean: Uint16Array | undefined;

/** Browsers mean windows-949 by EUC-KR, and ICU does not. */
function windows949(bytes: Uint8Array): string | undefined {
  korean ??= koreanTable();
  const text = Buffer.alloc(2 * bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    const unit = byte < 0x80 ? byte : (korean[(byte << 8) | (bytes[++at] ?? 0)] as number);
    if (unit === 0 && byte !== 0) return undefined;
    length = text.writeUInt16LE(unit, length);
  }
  return text.toString("utf16le", 0, length);
}

/** windows-949 is KS X 1001, with all the Hangul syllables that it lacks put in order into the codes left free. */
function koreanTable(): Uint16Array {
  const table = new Uint16Array(0x10000);
  const decoder = new TextDecoder("euc-kr");
  for (let lead = 0xa1; lead <= 0xfe; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      const character = decoder.decode(Uint8Array.of(lead, trail));
      if (/^[^\ue000-\uf8ff\ufffd]$/.test(character)) table[(lead << 8) | trail] = character.charCodeAt(0);
    }
  }
  // KS X 1001 gained these two in 1998.
  table.set(["€".charCodeAt(0), "®".charCodeAt(0)], 0xa2e6);
  const present = new Set(table);
  let code = 0x8140;
  for (let syllable = 0xac00; syllable <= 0xd7a3; syllable++) {
    if (present.has(syllable)) continue;
    do code++;
    while (!isFree(code >> 8, code & 0xff));
    table[code] = syllable;
  }
  return table;
}

function isFree(lead: number, trail: number): boolean {
  if (trail < 0x80) return /[A-Za-z]/.test(String.fromCharCode(trail));
  return trail > 0x80 && trail < (lead < 0xa1 ? 0xff : 0xa1);
}

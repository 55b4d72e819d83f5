/** Takes pairs whose keys are ranges of a text. */
export interface PairSink {
  /** `bare` says that the key came without `=`. */
  put(text: string, start: number, end: number, value: string, bare: boolean): void;
  /** Is offered a pair before its key is decoded, and says whether it took it. */
  putEscaped?(text: string, start: number, end: number, value: string): boolean;
  /** Takes the place of `put` for a pair whose bytes are not text. */
  unreadable?(key: string): void;
}

/** Undoes the escapes in a key or a value; gives `undefined` if the bytes are not text. */
export type Unescape = (escaped: string) => string | undefined;

/**
 * Reads `application/x-www-form-urlencoded` text as `URLSearchParams` does, except that invalid bytes are not replaced.
 * With `charset`, for another charset than UTF-8, every key and value goes through it.
 */
export function readUrlencoded(text: string, sink: PairSink, charset?: Unescape): void {
  const { length } = text;
  const decode = charset ?? unescapeUtf8;
  const everyPair = charset !== undefined || text.includes("\r");
  // The next place of each character is kept until it is passed, so that the text is searched once.
  let equals = -1;
  let percent = -1;
  let plus = -1;
  for (let start = 0, end = 0; start < length; start = end + 1) {
    end = find(text, "&", start);
    if (end === start) continue;
    if (equals < start) equals = find(text, "=", start);
    if (percent < start) percent = find(text, "%", start);
    if (plus < start) plus = find(text, "+", start);
    const keyEnd = Math.min(equals, end);
    const escaped = everyPair ? start : Math.min(percent, plus);
    const bare = keyEnd === end;
    const raw = bare ? "" : text.slice(keyEnd + 1, end);
    if (escaped >= end) {
      sink.put(text, start, keyEnd, raw, bare);
      continue;
    }
    let value = decode(raw);
    if (value?.includes("\r")) value = value.replaceAll("\r\n", "\n");
    const isOffered = escaped < keyEnd && !everyPair && !bare;
    if (isOffered && value !== undefined && sink.putEscaped?.(text, start, keyEnd, value)) continue;
    const key = escaped < keyEnd ? decode(text.slice(start, keyEnd)) : "";
    if (key === undefined || value === undefined) {
      sink.unreadable?.(key || outline(text.slice(start, keyEnd)));
      continue;
    }
    if (escaped < keyEnd) sink.put(key, 0, key.length, value, bare);
    else sink.put(text, start, keyEnd, value, bare);
  }
}

function find(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at === -1 ? text.length : at;
}

/** The ASCII of a key, which is enough to find the field that it is under. */
function outline(key: string): string {
  return unescapeUtf8(key.replace(/%[89a-f][\da-f]|[\x80-\uffff]/gi, "\ufffd")) ?? key;
}

/** Short values with only ASCII escapes are most of what forms hold, and a loop beats the built-in decoder on them. */
const SHORT = 64;

function unescapeUtf8(text: string): string | undefined {
  if (text.length > SHORT) return unescapeLong(text);
  let result = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 43) {
      result += `${text.slice(copied, at)} `;
      copied = at + 1;
    } else if (code === 37) {
      const byte = at + 2 < text.length ? hex(text.charCodeAt(at + 1)) * 16 + hex(text.charCodeAt(at + 2)) : 256;
      if (byte > 127) return unescapeLong(text);
      result += text.slice(copied, at) + String.fromCharCode(byte);
      at += 2;
      copied = at + 1;
    }
  }
  return copied === 0 ? text : result + text.slice(copied);
}

function unescapeLong(text: string): string | undefined {
  try {
    // A percent sign that begins no escape stands for itself.
    return decodeURIComponent(text.replaceAll("+", " ").replace(/%(?![0-9a-f]{2})/gi, "%25"));
  } catch {
    return undefined;
  }
}

/** The value of a hexadecimal digit, or one too large for a byte. */
function hex(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 102 ? letter - 87 : 256;
}

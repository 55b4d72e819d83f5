import { filetypemime } from "magic-bytes.js";

/** How much of a file is looked at. */
export const HEAD_SIZE = 4096;

/** Types whose files are plain text from the start, yet have a signature that no ordinary text would. */
const SIGNED_TEXT = /^(?:%PDF-|%!PS|\{\\rtf|GIF8[79]a)/;

/**
 * The media type of a file, by how it begins. The client's claim only chooses among types that the content cannot tell
 * apart, such as the many that are ZIP files, or CSV and plain text.
 */
export function sniff(head: Uint8Array, claimed: string): string {
  const text = asText(head);
  if (text !== undefined && !SIGNED_TEXT.test(text)) return textType(text, claimed);
  // The library takes any file that starts with "G" for an MPEG stream.
  const found = filetypemime(head).filter((type) => type !== "video/mpeg" || head[0] !== 0x47 || head[188] === 0x47);
  const binary = found.filter((type) => !/^text\/|json|xml$/.test(type));
  return binary.includes(claimed) ? claimed : (binary[0] ?? "application/octet-stream");
}

/** Text in any charset: it has a UTF-16 mark, or none of the control characters that only binary files hold. */
function asText(head: Uint8Array): string | undefined {
  const bytes = Buffer.from(head);
  if (head[0] === 0xff && head[1] === 0xfe) return bytes.toString("utf16le", 2);
  if (head[0] === 0xfe && head[1] === 0xff)
    return bytes
      .subarray(2, head.length & ~1)
      .swap16()
      .toString("utf16le");
  const binary = head.some((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27));
  return binary || head[0] === 0xff ? undefined : bytes.toString();
}

function textType(text: string, claimed: string): string {
  const start = text.trimStart();
  if (start.startsWith("<")) {
    if (/<(?:!doctype html|html|head|body|script|iframe)[\s>]/i.test(start) && !/<svg[\s>]/.test(start))
      return "text/html";
    if (/<svg[\s>]/.test(start)) return "image/svg+xml";
    if (/^(?:application|text)\/(?:[\w.-]+\+)?xml$/.test(claimed)) return claimed;
    if (start.startsWith("<?xml")) return "application/xml";
  }
  if (/^application\/(?:[\w.-]+\+)?json$/.test(claimed) && /^[[{]/.test(start)) return claimed;
  // Windows calls every CSV file an Excel workbook.
  if (claimed === "application/vnd.ms-excel") return "text/csv";
  return /^(?:text\/[\w.+-]+|application\/yaml)$/.test(claimed) ? claimed : "text/plain";
}

import { filetypemime } from "magic-bytes.js";
import { binaryText } from "../decoders.ts";
import { type FileType, SIGNATURES } from "./file-types.ts";

/** How much of a file is looked at. */
export const HEAD_SIZE = 4096;

/** Types whose files are plain text from the start, yet have a signature that no ordinary text would. */
const SIGNED_TEXT = /^(?:%PDF-|%!PS|\{\\rtf|GIF8[79]a)/;

/** Text that only its name can tell from plain text. */
const TEXTS: readonly FileType[] = [
  "text/plain .txt",
  "text/csv .csv",
  "text/tab-separated-values .tsv",
  "text/markdown text/x-markdown .md",
  "text/calendar .ics",
  "text/vcard text/x-vcard .vcf",
  "text/vtt .vtt",
  "application/yaml application/x-yaml text/yaml text/x-yaml .yaml .yml",
  "application/x-ndjson application/jsonl .ndjson .jsonl",
  "application/x-subrip .srt",
  "application/sql .sql",
  "application/toml .toml",
  "message/rfc822 .eml",
];

/**
 * The media types that a file may be taken as, by how it begins, with the best name first. What the client calls it,
 * by its type or else its extension, only chooses among types that content cannot tell apart, such as the many that are
 * ZIP files, or CSV and plain text.
 */
export function sniff(head: Uint8Array, file: Pick<File, "name" | "type">): string[] {
  const text = asText(head);
  if (text !== undefined && !SIGNED_TEXT.test(text)) return textTypes(text, file);
  const start = binaryText(head);
  const [, ...types] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  return choose(types.length > 0 ? types : rareTypes(head), file);
}

function rareTypes(head: Uint8Array): FileType[] {
  // The library takes any file that starts with "G" for an MPEG stream.
  const found = filetypemime(head).filter((type) => !/^text\/|json|xml$|^video\/mpeg$|^$/.test(type));
  return found.length > 0 ? found : ["application/octet-stream"];
}

function choose(types: readonly FileType[], { name, type: claimed }: Pick<File, "name" | "type">): string[] {
  const all = types.map((type) => type.split(" "));
  const [likeliest = []] = all;
  const extension = /\.\w+$/.exec(name)?.[0].toLowerCase() ?? "";
  const byClaim = all.find((words) => words.includes(claimed));
  const byName = all.find((words) => words.includes(extension)) ?? [];
  const words = byClaim === undefined ? [...byName, ...likeliest] : [claimed, ...byClaim, ...byName];
  return words.filter((word) => word.includes("/"));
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

function textTypes(text: string, file: Pick<File, "name" | "type">): string[] {
  const { name, type: claimed } = file;
  const start = text.trimStart();
  if (start.startsWith("<")) {
    if (/<svg[\s>]/.test(start)) return ["image/svg+xml"];
    if (/<(?:!doctype html|html|head|body|script|iframe)[\s>]/i.test(start)) return ["text/html"];
    if (/^(?:application|text)\/(?:[\w.-]+\+)?xml$/.test(claimed)) return [claimed, "application/xml"];
    if (start.startsWith("<?xml") || /\.xml$/i.test(name)) return ["application/xml"];
  }
  if (/^[[{]/.test(start)) {
    if (/^application\/(?:[\w.-]+\+)?json$/.test(claimed)) return [claimed, "application/json"];
    if (/\.json$/i.test(name))
      return [...(claimed.startsWith("text/") ? [claimed] : []), "application/json", "text/plain"];
  }
  // Windows calls every CSV file an Excel workbook.
  if (claimed === "application/vnd.ms-excel") return ["text/csv"];
  const isUnlisted = /^text\/[\w.+-]+$/.test(claimed) && !TEXTS.some((type) => type.split(" ").includes(claimed));
  return isUnlisted ? [claimed] : choose(TEXTS, file);
}

import { field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { binding, multipart } from "../../binding/testing/echo.ts";
import { sniff } from "./sniff.ts";
// The first bytes of files that FFmpeg, libheif and LibreOffice wrote.
import samples from "./testing/samples.json" with { type: "json" };

const office = "application/vnd.openxmlformats-officedocument";
const openDocument = "application/vnd.oasis.opendocument";

/** Each sample's usual type, and then what else browsers and phones call it. */
const types = Object.entries({
  png: "image/png",
  apng: "image/apng image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  bmp: "image/bmp image/x-ms-bmp",
  tiff: "image/tiff",
  webp: "image/webp",
  ico: "image/x-icon image/vnd.microsoft.icon",
  jp2: "image/jp2",
  jxl: "image/jxl",
  avif: "image/avif",
  heic: "image/heic image/heif",
  wav: "audio/wav audio/x-wav audio/wave",
  mp3: "audio/mpeg audio/mp3",
  "bare.mp3": "audio/mpeg",
  mp2: "audio/mpeg",
  flac: "audio/flac audio/x-flac",
  ogg: "audio/ogg video/ogg application/ogg",
  opus: "audio/ogg audio/opus",
  m4a: "audio/mp4 audio/x-m4a",
  "sound.mp4": "video/mp4 audio/mp4",
  "sound.webm": "audio/webm video/webm",
  aac: "audio/aac audio/vnd.dlna.adts",
  ac3: "audio/ac3",
  aiff: "audio/aiff audio/x-aiff",
  au: "audio/basic",
  caf: "audio/x-caf",
  mka: "audio/x-matroska",
  wma: "audio/x-ms-wma",
  mp4: "video/mp4",
  m4v: "video/mp4 video/x-m4v",
  mov: "video/quicktime",
  webm: "video/webm",
  mkv: "video/x-matroska",
  avi: "video/x-msvideo video/avi",
  flv: "video/x-flv",
  mpg: "video/mpeg",
  ts: "video/mp2t",
  m2ts: "video/mp2t",
  wmv: "video/x-ms-wmv",
  ogv: "video/ogg",
  "3gp": "video/3gpp audio/3gpp",
  "3g2": "video/3gpp2",
  pdf: "application/pdf",
  rtf: "application/rtf text/rtf application/msword",
  epub: "application/epub+zip",
  doc: "application/msword",
  xls: "application/vnd.ms-excel",
  ppt: "application/vnd.ms-powerpoint",
  docx: `${office}.wordprocessingml.document`,
  xlsx: `${office}.spreadsheetml.sheet`,
  pptx: `${office}.presentationml.presentation`,
  odt: `${openDocument}.text`,
  ods: `${openDocument}.spreadsheet`,
  odp: `${openDocument}.presentation`,
  txt: "text/plain",
  csv: "text/csv",
}).map(([name, names]) => [name.includes(".") ? name : `sample.${name}`, names.split(" ")]);

const bytesOf = (name) => Buffer.from(samples[name], "base64");

describe("the types of real files", () => {
  it.each(types)("knows %s", (name, names) => {
    expect(sniff(bytesOf(name), { name, type: "application/octet-stream" })[0]).toBe(names[0]);
    for (const type of names) expect(sniff(bytesOf(name), { name: "blob", type })[0]).toBe(type);
    const lie = names[0] === "image/gif" ? "image/png" : "image/gif";
    expect(sniff(bytesOf(name), { name: "a.gif", type: lie })).not.toContain(lie);
  });

  it.each([
    ["sample.wav", "audio/x-wav", "audio/wav", "audio/wav"],
    ["sample.wav", "audio/wav", "audio/x-wav", "audio/x-wav"],
    ["sample.heic", "", "image/*", "image/heic"],
    ["sound.webm", "video/webm", "audio/*", "audio/webm"],
    ["sample.docx", "", "application/zip", "application/zip"],
    ["sample.csv", "text/plain", "text/csv", "text/csv"],
    ["sample.heic", "video/mp4", "video/*", undefined],
    ["sample.mp4", "image/heic", "image/*", undefined],
    ["sample.xls", "application/vnd.ms-excel", "application/msword", undefined],
  ])("judges %s, sent as %j, for %s", async (name, claimed, range, type) => {
    const bind = await binding({ doc: field.file({ accept: [range] }) });
    const bound = await bind(multipart([`name="doc"; filename="${name}"`, bytesOf(name), `Content-Type: ${claimed}`]));
    expect(bound).toEqual(type === undefined ? ["body doc:accept"] : { doc: expect.objectContaining({ type }) });
  });
});

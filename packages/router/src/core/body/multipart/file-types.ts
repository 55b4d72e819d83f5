/** One type of file: its registered name, the others that systems give it, and its extensions, parted by spaces. */
export type FileType = string;

const OFFICE = "application/vnd.openxmlformats-officedocument";
const OPEN_DOCUMENT = "application/vnd.oasis.opendocument";

const ZIPPED = [
  "application/zip application/x-zip-compressed application/x-zip .zip",
  `${OFFICE}.wordprocessingml.document .docx`,
  `${OFFICE}.spreadsheetml.sheet .xlsx`,
  `${OFFICE}.presentationml.presentation .pptx`,
  `${OFFICE}.wordprocessingml.template .dotx`,
  `${OFFICE}.spreadsheetml.template .xltx`,
  `${OFFICE}.presentationml.template .potx`,
  `${OFFICE}.presentationml.slideshow .ppsx`,
  "application/vnd.ms-word.document.macroenabled.12 .docm",
  "application/vnd.ms-excel.sheet.macroenabled.12 .xlsm",
  "application/vnd.ms-excel.sheet.binary.macroenabled.12 .xlsb",
  "application/vnd.ms-powerpoint.presentation.macroenabled.12 .pptm",
  "application/vnd.ms-visio.drawing .vsdx",
  `${OPEN_DOCUMENT}.text .odt`,
  `${OPEN_DOCUMENT}.spreadsheet .ods`,
  `${OPEN_DOCUMENT}.presentation .odp`,
  `${OPEN_DOCUMENT}.graphics .odg`,
  "application/vnd.apple.pages application/x-iwork-pages-sffpages .pages",
  "application/vnd.apple.numbers application/x-iwork-numbers-sffnumbers .numbers",
  "application/vnd.apple.keynote application/x-iwork-keynote-sffkey .key",
  "application/epub+zip .epub",
  "application/java-archive application/x-java-archive .jar",
  "application/vnd.android.package-archive .apk",
  "application/vnd.google-earth.kmz .kmz",
];

const COMPOUND = [
  "application/msword .doc .dot",
  "application/vnd.ms-excel .xls .xlt",
  "application/vnd.ms-powerpoint .ppt .pps",
  "application/vnd.ms-outlook .msg",
  "application/vnd.visio .vsd",
];

const MP4 = "video/mp4 video/x-m4v application/mp4 .mp4 .m4v";
const M4A = "audio/mp4 audio/x-m4a audio/m4a .m4a .m4b";
const MOV = "video/quicktime .mov";
const MP3 = "audio/mpeg audio/mp3 audio/x-mpeg audio/x-mp3 .mp3";
const AAC = "audio/aac audio/x-aac audio/vnd.dlna.adts .aac";
const FLAC = "audio/flac audio/x-flac .flac";
const OGG = "audio/ogg application/ogg .ogg .oga";
const OGV = "video/ogg application/ogg .ogv";
const WEBM = "video/webm .webm";
const WEBM_AUDIO = "audio/webm .webm .weba";
const MKV = "video/x-matroska video/matroska";
const MKA = "audio/x-matroska audio/matroska";
const ASF = ["video/x-ms-wmv video/x-ms-asf .wmv .asf", "audio/x-ms-wma .wma"];

/**
 * How common files begin, with one character for each byte, and the types that such a file may be: the likeliest first.
 * The first row that fits counts.
 */
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are the bytes of binary files.
export const SIGNATURES: readonly (readonly [RegExp, ...FileType[]])[] = [
  [/^\xff\xd8\xff/, "image/jpeg image/pjpeg"],
  [/^\x89PNG\r\n\x1a\n/, "image/png image/x-png .png", "image/apng .apng"],
  [/^RIFF.{4}WEBP/s, "image/webp"],
  [/^BM.{12}[\x0c-\x7c]\0\0\0/s, "image/bmp image/x-ms-bmp image/x-bmp"],
  [/^(?:II[*+]\0|MM\0[*+])/, "image/tiff .tif .tiff", "image/x-adobe-dng image/dng .dng"],
  [/^8BPS/, "image/vnd.adobe.photoshop application/x-photoshop"],
  [/^\0\0\0\x0cjP {2}/, "image/jp2"],
  [/^(?:\xff\x0a|\0\0\0\x0cJXL )/, "image/jxl"],
  [/^.{4}ftyp(?:avi[fs]|m[is]f1(?:.{4}){1,6}avi[fs])/s, "image/avif"],
  [/^.{4}ftyphe[iv][cxms]/s, "image/heic image/heif image/heic-sequence"],
  [/^.{4}ftypm[is]f1/s, "image/heif image/heic image/heif-sequence"],
  [/^.{4}ftypcrx /s, "image/x-canon-cr3"],
  [/^.{4}ftyp[MF]4[ABP] /s, M4A, MP4],
  [/^.{4}ftypqt {2}/s, MOV, MP4],
  [/^.{4}ftyp3g2/s, "video/3gpp2 .3g2", "audio/3gpp2", MP4, M4A],
  [/^.{4}ftyp3g/s, "video/3gpp .3gp", "audio/3gpp .3ga", MP4, M4A],
  [/^.{4}ftyp/s, MP4, M4A, MOV],
  [/^\0.{3}(?:moov|mdat|wide|free)/s, MOV],
  [/^\0\0\x01\0/, "image/x-icon image/vnd.microsoft.icon"],
  [/^(?:RIFF|RF64).{4}WAVE/s, "audio/wav audio/x-wav audio/wave audio/vnd.wave"],
  [/^RIFF.{4}AVI /s, "video/x-msvideo video/avi video/msvideo video/vnd.avi"],
  [/^FORM.{4}AIF[FC]/s, "audio/aiff audio/x-aiff"],
  [/^fLaC/, FLAC],
  [/^ID3[\x02-\x04]/, MP3, AAC, FLAC],
  [/^\xff[\xf0\xf1\xf8\xf9]/, AAC],
  [/^\xff[\xe2-\xe7\xf2-\xf7\xfa-\xfd]/, MP3],
  [/^OggS.*(?:\x80theora|OVP80)/s, OGV],
  [/^OggS.{24}OpusHead/s, "audio/ogg audio/opus application/ogg .opus .ogg", OGV],
  [/^OggS/, OGG, OGV, "audio/opus"],
  [/^MThd/, "audio/midi audio/x-midi audio/mid"],
  [/^#!AMR/, "audio/amr audio/amr-wb"],
  [/^caff\0\x01/, "audio/x-caf"],
  [/^\.snd\0/, "audio/basic"],
  [/^\x0b\x77/, "audio/ac3 audio/eac3 audio/vnd.dolby.dd-raw"],
  // A track's codec is in the element 0x86, and begins with V_ for video or A_ for audio.
  [/^\x1aE\xdf\xa3.{0,60}webm(?!.*\x86.V_).*\x86.A_/s, WEBM_AUDIO, WEBM],
  [/^\x1aE\xdf\xa3.{0,60}webm/s, WEBM, WEBM_AUDIO, MKV, MKA],
  [/^\x1aE\xdf\xa3(?!.*\x86.V_).*\x86.A_/s, MKA, MKV, WEBM, WEBM_AUDIO],
  // Chromium records H.264 as Matroska, and calls it WebM.
  [/^\x1aE\xdf\xa3/, MKV, MKA, WEBM, WEBM_AUDIO],
  [/^0&\xb2\x75\x8e\x66\xcf\x11/, ...ASF],
  [/^FLV\x01/, "video/x-flv"],
  [/^\0\0\x01[\xb3\xba]/, "video/mpeg"],
  [/^(?:G.{187}G|.{4}G.{191}G.{191}G)/s, "video/mp2t video/mpeg video/vnd.dlna.mpeg-tts"],
  [/^\{\\rtf/, "application/rtf text/rtf", "application/msword"],
  [/^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/, ...COMPOUND],
  [/^PK(?:\x03\x04|\x05\x06|\x07\x08)/, ...ZIPPED],
  [/^\x1f\x8b\x08/, "application/gzip application/x-gzip"],
  [/^Rar!\x1a\x07/, "application/vnd.rar application/x-rar-compressed application/x-rar"],
];
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above.

import { TextDecoder as StandardDecoder } from "@exodus/bytes/encoding.js";
import { expect, it } from "vitest";
import { findCharset } from "./charset.ts";
import { compareWithStandard, ENCODINGS } from "./testing/standard.ts";

it.each(ENCODINGS)("decodes %s as the Encoding Standard does, or refuses", (name) => {
  const { misread, refused } = compareWithStandard(
    name,
    findCharset(name),
    new StandardDecoder(name, { ignoreBOM: true }),
  );
  expect(misread).toEqual([]);
  // What the runtime's tables lack: Hong Kong's additions to Big5, and a few control and private characters.
  const most = { big5: 5100, gbk: 100, gb18030: 100, shift_jis: 400, "windows-1252": 5, "iso-8859-16": 256 };
  expect(refused).toBeLessThanOrEqual(most[name] ?? 0);
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MultipartParser } from "./parser.ts";

/** The parts of `body` as `[headers, content]`, or the fault, when it arrives in chunks of the sizes in `cuts`. */
function parse(body, cuts = [Infinity]) {
  const parts = [];
  const parser = new MultipartParser("b0", {
    skip() {},
    begin(headers) {
      let content = "";
      return {
        write: (chunk) => {
          content += Buffer.from(chunk).toString("latin1");
        },
        end: () => parts.push([headers, content]),
      };
    },
  });
  const bytes = new Uint8Array(Buffer.from(body, "latin1"));
  try {
    for (let at = 0, count = 0; at < bytes.length; count++) {
      const size = cuts[count % cuts.length];
      parser.write(bytes.subarray(at, at + size));
      at += size;
    }
    parser.end();
    return parts;
  } catch (error) {
    return error.detail;
  }
}

const cuts = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
const joined = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((some) => some.join(""));

describe("the multipart parser", () => {
  it("gives back the parts that were written, wherever the chunks are cut", () => {
    const content = joined(
      "\r",
      "\n",
      "\r\n",
      "-",
      "\r\n--",
      "\r\n--b",
      "\r\n--b0x",
      "\r\n--b0-x",
      "x--b0\r\n",
      "\xff",
    );
    const part = fc.tuple(fc.constantFrom("A: 1", "A: 1\r\nB: --b0"), content, fc.constantFrom("", " ", " \t "));
    fc.assert(
      fc.property(
        fc.array(part, { maxLength: 4 }),
        fc.option(content),
        content,
        cuts,
        (parts, before, after, sizes) => {
          const written = parts.map(([headers, text, padding]) => `--b0${padding}\r\n${headers}\r\n\r\n${text}\r\n`);
          const body = `${before === null ? "" : `${before}\r\n`}${written.join("")}--b0--${after}`;
          expect(parse(body, sizes)).toEqual(parts.map(([headers, text]) => [headers, text]));
        },
      ),
      { seed: 11, numRuns: 2000 },
    );
  });

  it("gives any bytes the same answer, wherever the chunks are cut", () => {
    const body = joined("--b0", "\r\n--b0", "\r\n--b0--", "\r\n", "\r\n\r\n", "\r", "\n", " ", "-", "A: 1");
    fc.assert(
      fc.property(body, cuts, (text, sizes) => void expect(parse(text, sizes)).toEqual(parse(text))),
      { seed: 12, numRuns: 3000 },
    );
  });

  it.each([[[1]], [[Infinity]]])("takes a part that stops after its headers (%j)", (sizes) => {
    expect(parse("--b0\r\nA: 1\r\n\r\n--b0\r\nB: 2\r\n\r\n\r\n--b0--", sizes)).toEqual([
      ["A: 1", ""],
      ["B: 2", ""],
    ]);
  });

  it.each([
    ["--b0\nA: 1\n\nx\n--b0--\n", "its lines end in LF"],
    ["--b0 x\r\nA: 1\r\n\r\n\r\n--b0--", "other text after it"],
    ["--b1\r\nA: 1\r\n\r\n\r\n--b1--", "the boundary that its Content-Type names is not in it"],
    ["--b0\r\nA: 1\r\n\r\nx\r\n--b0", "closing boundary is missing"],
    [`--b0${" ".repeat(9000)}`, "longer than 8192 bytes"],
  ])("names the fault in body %#", (body, fault) => expect(parse(body)).toContain(fault));
});

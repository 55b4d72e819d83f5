import { contentTypes, type Sent } from "@silverback/schema/internal";
import type { Incoming } from "../../request/incoming.ts";
import { type Charset, charsetNamed, decodeStrictly } from "../charset.ts";
import type { Limits } from "../limits.ts";
import type { Parameterized } from "../media-type.ts";
import type { RequestBody } from "../request-body.ts";
import { describePart, type PartInfo } from "./disposition.ts";
import { malformed, type PartSink, readParts } from "./parts.ts";
import { HEAD_SIZE, sniff } from "./sniff.ts";
import { Spool } from "./spool.ts";
import { Tally } from "./tally.ts";

/** Files stay in memory while together they are within this; the rest go to disk, or are dropped if unwanted. */
const MEMORY = 1024 * 1024;

/** One request's multipart body, read once and kept for every bind. */
export class Uploads {
  readonly #body: RequestBody;
  readonly #spool: Spool;
  readonly #pairs: [string, Sent][] = [];
  /** The keys of files whose content was not kept. */
  readonly #dropped: string[] = [];
  #reading: Promise<Tally> | undefined;
  #inMemory = 0;
  #charset!: Charset;

  constructor(incoming: Incoming, body: RequestBody) {
    this.#body = body;
    this.#spool = new Spool(incoming);
  }

  /** `wanted` tells whether the DTO has a file under a key. */
  async pairs(type: Parameterized, limits: Limits, wanted: (key: string) => boolean): Promise<[string, Sent][]> {
    this.#reading ??= this.#read(type, limits, wanted);
    (await this.#reading).check(limits);
    const lost = this.#dropped.find(wanted);
    if (lost === undefined) return this.#pairs;
    throw new Error(
      `The file ${JSON.stringify(lost)} was discarded by an earlier ctx.bind(), whose DTO does not declare it. Declare it there too.`,
    );
  }

  async #read({ parameters }: Parameterized, limits: Limits, wanted: (key: string) => boolean): Promise<Tally> {
    const boundary = parameters.get("boundary") ?? "";
    if (!/^[ -~]{1,200}$/.test(boundary)) throw malformed("its Content-Type has no usable boundary");
    this.#charset = charsetNamed(parameters.get("charset"));
    const tally = new Tally(limits);
    await readParts(this.#body.stream(tally.most, limits, "ctx.bind()"), boundary, {
      progress: (size) => tally.addProgress(size),
      begin: (headers) => {
        tally.addPart();
        const part = describePart(headers, this.#charset);
        const isFile =
          part.filename !== undefined || (part.type.value === "application/octet-stream" && wanted(part.name));
        return isFile ? this.#fileSink(part, wanted(part.name), tally) : this.#textSink(part, tally);
      },
    });
    return tally;
  }

  #textSink({ name, type }: PartInfo, tally: Tally): PartSink {
    const chunks: Uint8Array[] = [];
    tally.addText(name.length);
    return {
      write(chunk) {
        tally.addText(chunk.length);
        chunks.push(chunk);
      },
      end: () => {
        const label = type.parameters.get("charset");
        const charset = label === undefined ? this.#charset : charsetNamed(label);
        const text = decodeStrictly(Buffer.concat(chunks), charset, "A text part of the body");
        // RFC 7578: a browser fills a hidden input of this name with the charset of the form.
        if (name === "_charset_" && text !== "") this.#charset = charsetNamed(text);
        this.#pairs.push([name, text]);
      },
    };
  }

  /** A part with neither a file name nor content is an input left empty: undici leaves out the `filename=""`. */
  #fileSink({ name, filename = "", type }: PartInfo, wanted: boolean, tally: Tally): PartSink {
    let place: "memory" | "disk" | "nowhere" = "memory";
    let chunks: Uint8Array[] = [];
    let head = Buffer.alloc(0);
    let size = 0;
    if (filename !== "") tally.addFile();
    return {
      write: async (chunk) => {
        if (size === 0 && filename === "") tally.addFile();
        size += chunk.length;
        tally.addFileBytes(chunk.length, size);
        if (head.length < HEAD_SIZE) head = Buffer.concat([head, chunk], Math.min(HEAD_SIZE, size));
        if (place === "disk") await this.#spool.write(chunk);
        if (place !== "memory") return;
        chunks.push(chunk);
        if (this.#inMemory + size <= MEMORY || (wanted && !Spool.available)) return;
        place = wanted ? "disk" : "nowhere";
        if (wanted) await this.#spool.write(Buffer.concat(chunks));
        chunks = [];
      },
      end: async () => {
        if (place === "memory") this.#inMemory += size;
        if (place === "nowhere") this.#dropped.push(name);
        const content = place === "disk" ? [await this.#spool.finish()] : chunks;
        const file = new File(content as never[], size > 0 && filename === "" ? "blob" : filename, {
          type: type.value,
        });
        contentTypes.set(file, () => sniff(head, type.value));
        this.#pairs.push([name, file]);
      },
    };
  }
}

import type { BodySink, Incoming } from "../../request/incoming.ts";
import { type Charset, charsetNamed, detectCharset, findCharset, invalidText, unknownCharset } from "../charset.ts";
import { Chunks } from "../chunks.ts";
import type { Limits } from "../limits.ts";
import type { Parameterized } from "../media-type.ts";
import type { BodySource } from "../source.ts";
import { uploadedFile } from "./file.ts";
import { describePart, type PartInfo } from "./headers.ts";
import { MultipartParser, malformed, type PartReceiver, type PartSink } from "./parser.ts";
import { HEAD_SIZE } from "./sniff.ts";
import { Spool } from "./spool.ts";
import { Tally } from "./tally.ts";

/** The kinds of field that the DTO has under a key; none if it does not declare the key. */
export type KindsAt = (key: string) => ReadonlySet<string>;

/** A body that one reader can take as it arrives. */
export interface Takeable {
  take(most: number, limits: Limits, reader: string): BodySource;
}

/** One part of a multipart body. */
export interface Part {
  readonly name: string;
  /** In lower case and without parameters; empty if the part names none. */
  readonly mediaType: string;
  value: string | File;
  /** Present if `value` only stands in for the content. Throws if a field of these kinds would need that. */
  refuse: ((kinds: ReadonlySet<string>) => void) | undefined;
}

/** Files stay in memory while together they are within this; the rest go to disk, or are dropped if unwanted. */
const MEMORY = 1024 * 1024;

/** Reads a multipart body into parts, within the limits, and no faster than the disk takes its files. */
export class PartReader implements BodySink, PartReceiver {
  readonly parts: Part[] = [];
  readonly tally: Tally;
  /** Settles when `parts` is complete. */
  readonly done: Promise<void>;
  readonly #incoming: Incoming;
  readonly #kindsAt: KindsAt;
  readonly #parser: MultipartParser;
  readonly #source: BodySource;
  #resolve!: () => void;
  #reject!: (error: unknown) => void;
  #charset: Charset;
  #spool: Spool | undefined;
  /** Steps that the spool has yet to finish. */
  #waiting = 0;
  #state: "reading" | "ended" | "failed" = "reading";
  #inMemory = 0;

  constructor(incoming: Incoming, body: Takeable, { parameters }: Parameterized, limits: Limits, kindsAt: KindsAt) {
    const boundary = parameters.get("boundary") ?? "";
    if (!/^[ -~]{1,200}$/.test(boundary)) throw malformed("its Content-Type has no usable boundary");
    this.#charset = charsetNamed(parameters.get("charset"));
    this.#incoming = incoming;
    this.#kindsAt = kindsAt;
    this.tally = new Tally(limits);
    this.#parser = new MultipartParser(boundary, this);
    this.#source = body.take(this.tally.most, limits, "ctx.bind()");
    this.done = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#source.readBody(this);
  }

  write(chunk: Uint8Array): void {
    try {
      this.#parser.write(chunk);
    } catch (error) {
      this.fail(error);
    }
  }

  end(): void {
    try {
      this.#parser.end();
      this.#state = "ended";
      if (this.#waiting === 0) this.#resolve();
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    this.#state = "failed";
    this.#source.discardBody();
    this.#reject(error);
  }

  skip(size: number): void {
    this.tally.addFraming(size);
  }

  begin(headers: string): PartSink {
    this.tally.addPart();
    const info = describePart(headers, this.#charset);
    const { name, type, fault } = info;
    const part: Part = { name, mediaType: type.value, value: "", refuse: undefined };
    if (fault !== undefined) part.refuse = ifDeclared(() => malformed(fault));
    this.parts.push(part);
    return this.#isFile(info) ? this.#fileSink(part, info) : this.#textSink(part, info);
  }

  /** Clients give a file name to JSON that is meant as data, and leave it off files, so the DTO has the last word. */
  #isFile({ name, filename, type: { value: type } }: PartInfo): boolean {
    if (filename === undefined && (type === "" || type.startsWith("text/"))) return false;
    const kinds = this.#kindsAt(name);
    if (kinds.has("file")) return true;
    if (filename === undefined)
      return kinds.has("anything") && !/[/+](?:json|xml|yaml|x-www-form-urlencoded)$/.test(type);
    if (kinds.size === 0 || kinds.has("anything")) return true;
    return !(kinds.has("object") || kinds.has("map") || isJson(type));
  }

  #textSink(part: Part, { name, filename, type }: PartInfo): PartSink {
    const chunks = new Chunks();
    this.tally.addText(name.length);
    return {
      write: (chunk) => {
        this.tally.addText(chunk.length);
        chunks.add(chunk);
      },
      end: () => {
        const label = type.parameters.get("charset");
        // JSON is read as a body is: the form's charset is not its own, and an editor may have put a mark before it.
        const [charset, bytes] =
          (filename !== undefined || isJson(type.value)) && (label === undefined || findCharset(label))
            ? detectCharset(chunks.join(), label)
            : [label === undefined ? this.#charset : findCharset(label), chunks.join()];
        const text = charset?.decode(bytes);
        if (text !== undefined) part.value = text;
        else
          part.refuse = ifDeclared(() =>
            charset ? invalidText(charset, "A text part of the body") : unknownCharset(),
          );
        // RFC 7578: a browser fills a hidden input of this name with the charset of the form.
        if (name === "_charset_" && text) this.#charset = charsetNamed(text);
      },
    };
  }

  /** A part with neither a file name nor content is an input left empty: undici leaves out the `filename=""`. */
  #fileSink(part: Part, { name, filename = "" }: PartInfo): PartSink {
    let place: "memory" | "disk" | "nowhere" | undefined;
    let chunks = new Chunks();
    let size = 0;
    const settle = (content: readonly Uint8Array[], spooled?: Blob): void => {
      part.value = uploadedFile(filename || "blob", part.mediaType, content, spooled);
    };
    if (filename !== "") this.tally.addFile();
    return {
      write: (chunk) => {
        if (size === 0 && filename === "") this.tally.addFile();
        size += chunk.length;
        this.tally.addFileBytes(chunk.length, size);
        if (place === "disk") this.#wait(this.#disk.write(chunk));
        if (place === "disk" || place === "nowhere") return;
        chunks.add(chunk);
        if (place === "memory" || this.#inMemory + size <= MEMORY || size < HEAD_SIZE) return;
        place = !takesFile(this.#kindsAt(name)) ? "nowhere" : Spool.available ? "disk" : "memory";
        if (place === "disk") this.#wait(this.#disk.write(chunks.join()));
        // The head stays, for telling the file's type.
        if (place !== "memory") chunks = new Chunks([Buffer.concat(chunks.list, HEAD_SIZE)]);
      },
      end: () => {
        if (place === undefined) this.#inMemory += size;
        if (place === "nowhere") part.refuse ??= ifFileExpected(name);
        if (place === "disk") this.#wait(this.#disk.finish().then((blob) => settle(chunks.list, blob)));
        else if (size > 0 || filename !== "") settle(place === "nowhere" ? [] : chunks.list);
      },
    };
  }

  get #disk(): Spool {
    this.#spool ??= new Spool(this.#incoming);
    return this.#spool;
  }

  /** Holds the body back until the spool has done `step`. */
  #wait(step: Promise<void>): void {
    step.then(
      () => {
        if (--this.#waiting > 0) return;
        if (this.#state === "ended") this.#resolve();
        else if (this.#state === "reading") this.#source.resumeBody();
      },
      (error) => this.fail(error),
    );
    if (this.#waiting++ === 0) this.#source.pauseBody();
  }
}

function isJson(type: string): boolean {
  return type === "application/json" || type.endsWith("+json");
}

function takesFile(kinds: ReadonlySet<string>): boolean {
  return kinds.has("file") || kinds.has("anything");
}

function ifDeclared(refusal: () => Error): Part["refuse"] {
  return (kinds) => {
    if (kinds.size > 0) throw refusal();
  };
}

function ifFileExpected(name: string): Part["refuse"] {
  return (kinds) => {
    if (!takesFile(kinds)) return;
    throw new Error(
      `The file ${JSON.stringify(name)} was discarded by an earlier ctx.bind(), whose DTO does not declare it. Declare it there too.`,
    );
  };
}

import { type Limits, pastLimit } from "../limits.ts";

/** Boundaries and part headers are neither text nor file. They get this much room for each part, and once more for all. */
const FRAMING = 1024;
const SLACK = 128 * 1024;

/** Counts what a multipart body holds, and throws as soon as that passes a limit. */
export class Tally {
  readonly #limits: Limits;
  #parts = 0;
  #text = 0;
  #framing = 0;
  #fileCount = 0;
  #largestFile = 0;
  #files = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** The longest body that could be within every limit. */
  get most(): number {
    const { body, files, keys } = this.#limits;
    return body + files + keys * FRAMING + SLACK;
  }

  addPart(): void {
    this.#parts++;
    this.check(this.#limits);
  }

  addText(size: number): void {
    this.#text += size;
    this.check(this.#limits);
  }

  addFile(): void {
    this.#fileCount++;
    this.check(this.#limits);
  }

  addFileBytes(size: number, fileSize: number): void {
    this.#files += size;
    this.#largestFile = Math.max(this.#largestFile, fileSize);
    this.check(this.#limits);
  }

  /** Bounds what is in no part at all, such as an endless preamble. */
  addFraming(size: number): void {
    this.#framing += size;
    if (this.#text + this.#framing > this.#limits.body + this.#parts * FRAMING + SLACK)
      throw pastLimit("body", this.#limits);
  }

  check(limits: Limits): void {
    if (this.#parts > limits.keys) throw pastLimit("keys", limits);
    if (this.#text > limits.body) throw pastLimit("body", limits);
    if (this.#fileCount > limits.fileCount) throw pastLimit("fileCount", limits);
    if (this.#largestFile > limits.file) throw pastLimit("file", limits);
    if (this.#files > limits.files) throw pastLimit("files", limits);
  }
}

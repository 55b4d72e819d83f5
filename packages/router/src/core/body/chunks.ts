/** A chunk costs some hundred bytes beside its content, so a body that comes a byte at a time is joined as it comes. */
const MOST_LOOSE = 512;

/** Bytes that are kept as they arrive, in few enough pieces. */
export class Chunks {
  readonly list: Uint8Array[];
  #joined = 0;

  constructor(list: Uint8Array[] = []) {
    this.list = list;
  }

  add(chunk: Uint8Array): void {
    if (this.list.push(chunk) - this.#joined < MOST_LOOSE) return;
    this.list.push(Buffer.concat(this.list.splice(this.#joined++)));
  }

  /** All of the bytes; a lone chunk is not copied. */
  join(): Uint8Array {
    return this.list.length === 1 ? (this.list[0] as Uint8Array) : Buffer.concat(this.list);
  }
}

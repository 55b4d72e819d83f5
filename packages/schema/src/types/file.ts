import type { Slot } from "../forms/form.ts";
import type { Run } from "../run/run.ts";
import { MALFORMED, type Refusal } from "../scalars/numbers.ts";
import { Scalar } from "./scalar.ts";
import type { JsonSchema, TextOptions } from "./type.ts";

/** Options of `field.file()`. */
export interface FileOptions {
  /** The largest size, in bytes. */
  readonly maxSize?: number;
  /** Media types such as `application/pdf` or `image/*`. `ctx.bind` judges them by the file's content. */
  readonly accept?: readonly string[];
}

/** The types that a server found the files it received could be, by their content; the best name comes first. */
export const contentTypes: WeakMap<File, () => readonly string[]> = new WeakMap();

export class FileType extends Scalar {
  readonly #maxSize: number;
  readonly accept: readonly string[] | undefined;

  constructor({ maxSize = Infinity, accept }: FileOptions) {
    super("file");
    if (!(typeof maxSize === "number" && maxSize >= 0)) {
      throw new TypeError(`field.file() got maxSize ${JSON.stringify(maxSize)}; give a number of bytes.`);
    }
    if (accept !== undefined && !(Array.isArray(accept) && accept.length > 0 && accept.every(isMediaRange))) {
      throw new TypeError(
        `field.file() got accept ${JSON.stringify(accept)}; give media types, such as ["image/*", "application/pdf"].`,
      );
    }
    if (accept?.includes("image/jpg")) throw new TypeError('field.file() got "image/jpg"; the type is "image/jpeg".');
    this.#maxSize = maxSize;
    this.accept = accept?.map((type) => type.toLowerCase());
  }

  protected override fromData(value: unknown): File | Refusal {
    if (value instanceof File) return value;
    return value instanceof Blob ? new File([value], "blob", { type: value.type }) : MALFORMED;
  }

  override decode(slot: Slot, run: Run, options: TextOptions): unknown {
    // A form without the multipart enctype sends a file's name in its place.
    return typeof slot === "string" ? run.wrongType("file", "fileName") : this.parse(slot, run, options);
  }

  override parse(input: unknown, run: Run, options: TextOptions): unknown {
    const file = super.parse(input, run, options) as File | undefined;
    if (file === undefined) return undefined;
    if (file.size > this.#maxSize) run.fail({ rule: "maxSize", param: this.#maxSize });
    if (this.accept === undefined) return file;
    const { accept } = this;
    const types = contentTypes.get(file)?.() ?? [file.type];
    const type = types.find((one) => accept.some((range) => covers(range, one.replace(/\s*;.*/, ""))));
    if (type === undefined) run.fail({ rule: "accept", param: accept });
    if (type === undefined || type === file.type) return file;
    return new File([file], file.name, { type, lastModified: file.lastModified });
  }

  describe(): JsonSchema {
    const [only, other] = this.accept ?? [];
    const contentMediaType = only !== undefined && other === undefined ? only : "application/octet-stream";
    return { type: "string", format: "binary", contentMediaType };
  }
}

function isMediaRange(range: unknown): boolean {
  return typeof range === "string" && /^[\w.+-]+\/(?:\*|[\w.+-]+)$/.test(range);
}

/** SVG can carry scripts, so `image/*` does not let it in: it has to be named. */
function covers(range: string, type: string): boolean {
  if (!range.endsWith("/*")) return range === type;
  return type.startsWith(range.slice(0, -1)) && type !== "image/svg+xml";
}

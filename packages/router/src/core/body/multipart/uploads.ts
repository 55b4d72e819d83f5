import type { Incoming } from "../../request/incoming.ts";
import type { Limits } from "../limits.ts";
import type { Parameterized } from "../media-type.ts";
import { type KindsAt, type Part, PartReader, type Takeable } from "./reader.ts";

/** One request's multipart body, read once and kept for every bind. */
export class Uploads {
  readonly #incoming: Incoming;
  readonly #body: Takeable;
  #reader: PartReader | undefined;

  constructor(incoming: Incoming, body: Takeable) {
    this.#incoming = incoming;
    this.#body = body;
  }

  /** The parts, in order. One that could not be read is refused only if the DTO has a place for it. */
  async parts(type: Parameterized, limits: Limits, kindsAt: KindsAt): Promise<readonly Part[]> {
    this.#reader ??= new PartReader(this.#incoming, this.#body, type, limits, kindsAt);
    const { done, tally, parts } = this.#reader;
    await done;
    tally.check(limits);
    for (const { name, refuse } of parts) refuse?.(kindsAt(name));
    return parts;
  }
}

import type { FormatInput } from "../../core/binding/format.ts";

/** What the DTO has under a key. All the rows of a list share one place, so the DTO is asked about each only once. */
export class Place {
  readonly expected: ReturnType<FormatInput["expects"]>;
  readonly #expects: FormatInput["expects"];
  /** Absent where nothing is declared. */
  readonly #prefix: string | undefined;
  #below: Map<string, Place> | undefined;

  constructor(expects: FormatInput["expects"], key = "") {
    this.#expects = expects;
    this.expected = expects(key);
    this.#prefix = key === "" ? "" : this.expected && `${key}.`;
  }

  at(name: string): Place {
    if (this.#prefix === undefined) return this;
    this.#below ??= new Map();
    const place = this.#below.get(name) ?? new Place(this.#expects, this.#prefix + name);
    this.#below.set(name, place);
    return place;
  }

  get item(): Place {
    return this.at("0");
  }

  get isList(): boolean {
    return this.expected === "list";
  }

  has(name: string): boolean {
    return this.at(name).expected !== undefined;
  }
}

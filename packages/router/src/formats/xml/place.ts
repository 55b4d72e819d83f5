import type { FormatInput } from "../../core/binding/format.ts";

/** What the DTO has under a key. All the rows of a list share one place, so the DTO is asked about each only once. */
export class Place {
  readonly expected: ReturnType<FormatInput["expects"]>;
  readonly #expects: FormatInput["expects"];
  /** Absent where nothing is declared. */
  readonly #key: string | undefined;
  #isMap: boolean | undefined;
  #below: Map<string, Place> | undefined;

  constructor(expects: FormatInput["expects"], key = "") {
    this.#expects = expects;
    this.expected = expects(key);
    this.#key = key === "" ? "" : this.expected && key;
  }

  /** The key of `name` below `key`. A map's entry goes in brackets, or it would take the names inside it into its own. */
  keyOf(key: string, name: string): string {
    if (key === "") return name;
    this.#isMap ??= this.#key !== undefined && /value|list/.test(`${this.#expects(`${this.#key}[ ]`)}`);
    return this.#isMap ? `${key}[${name}]` : `${key}.${name}`;
  }

  at(name: string): Place {
    if (this.#key === undefined) return this;
    this.#below ??= new Map();
    const place = this.#below.get(name) ?? new Place(this.#expects, this.keyOf(this.#key, name));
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

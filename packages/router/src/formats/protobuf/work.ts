import type { DescMessage } from "@bufbuild/protobuf";
import { type Limits, pastLimit } from "../../core/body/limits.ts";

/** V8 keeps an object's numeric keys in a flat array, however few they are, while they are below about this. */
const FLAT_KEYS = 5000;

const weights = new WeakMap<DescMessage, number>();

/**
 * Counts against `limits.work` what the library builds beyond the bytes that were sent: two bytes make a message with
 * all of its fields. A unit is about ten bytes of memory.
 */
export class Work {
  readonly #limits: Limits;
  #done = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Without a `type`, as for a map of numbers, it counts nothing. */
  addMessage(type: DescMessage | undefined): void {
    if (type !== undefined) this.#add(weightOf(type));
  }

  /** Counts the room for a map's `key`, beyond the `room` that it has. Gives the room that it has then. */
  addKey(key: number, room: number): number {
    if (!(key > room && key < FLAT_KEYS)) return room;
    this.#add(2 * (key - room));
    return key;
  }

  /** Counts asking the DTO about a field whose key has this length. */
  addLookup(length: number): void {
    this.#add(100 + 2 * length);
  }

  #add(units: number): void {
    this.#done += units;
    if (this.#done > (this.#limits.work ?? Infinity)) throw pastLimit("work", this.#limits);
  }
}

function weightOf(type: DescMessage): number {
  let weight = weights.get(type);
  if (weight === undefined) {
    weight = type.fields.reduce(
      (sum, { fieldKind }) => sum + (fieldKind === "list" || fieldKind === "map" ? 8 : 2),
      24,
    );
    weights.set(type, weight);
  }
  return weight;
}

import { DATETIME, dateFromText, datetimeFromText, namedZone, withPlus, type Zone } from "../scalars/dates.ts";
import { MALFORMED, type Refusal } from "../scalars/numbers.ts";
import { Scalar } from "./scalar.ts";
import type { Describer, JsonSchema } from "./type.ts";

export class DateType extends Scalar {
  constructor() {
    super("date");
  }

  protected override fromData(value: unknown): string | Refusal {
    return typeof value === "string" ? dateFromText(value) : MALFORMED;
  }

  describe(): JsonSchema {
    return { type: "string", format: "date" };
  }
}

/** Options of `field.datetime()`. */
export interface DatetimeOptions {
  /** The IANA zone of a time that has no offset, as `datetime-local` sends it. Default UTC. */
  readonly zone?: string;
  /** A `Date` holds milliseconds. True makes finer digits an error; by default they are cut off. */
  readonly exact?: boolean;
}

export class DatetimeType extends Scalar {
  readonly zoneName: string | undefined;
  readonly #zone: Zone | undefined;
  readonly #exact: boolean;

  constructor({ zone, exact = false }: DatetimeOptions) {
    super("datetime");
    this.zoneName = zone;
    this.#zone = zone === undefined ? undefined : namedZone(zone);
    this.#exact = exact;
  }

  protected override fromData(value: unknown): Date | Refusal {
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? MALFORMED : value;
    return typeof value === "string" ? datetimeFromText(value, this.#zone, this.#exact) : MALFORMED;
  }

  protected override fromText(text: string): Date | Refusal {
    return this.fromData(withPlus(text.trim()));
  }

  protected override toData(value: unknown): string {
    return (value as Date).toISOString();
  }

  describe({ view }: Describer): JsonSchema {
    if (view !== "input") return { type: "string", format: "date-time" };
    return { type: "string", anyOf: [{ format: "date-time" }, { pattern: DATETIME.source }] };
  }
}

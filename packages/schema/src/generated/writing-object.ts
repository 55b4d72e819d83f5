import { ObjectType } from "../objects/object.ts";
import { ListType } from "../types/list.ts";
import { Definition } from "../types/spec.ts";
import { isRecord } from "../types/type.ts";
import { type DataWriter, dataWriterFor } from "./data-writer.ts";
import { writeText } from "./text-writer.ts";

/** An object type that writes code for its usual values on first use, and gives the same results as `ObjectType`. */
export class WritingObjectType extends ObjectType {
  /** `undefined` until it is first needed, and `null` if there is none. */
  #serialize: DataWriter | null | undefined;
  #list: ListType | undefined;

  override serialize(value: unknown, path: string): Record<string, unknown> {
    if (this.#serialize === undefined) this.#serialize = dataWriterFor(this.members.list) ?? null;
    return this.#serialize !== null && isRecord(value) ? this.#serialize(value, path) : super.serialize(value, path);
  }

  /** The JSON text of a value, or of a list of them, if `writeText` can give it. */
  textOf(value: unknown, isList: boolean): string | undefined {
    if (!isList) return writeText(this, value);
    this.#list ??= new ListType(new Definition(this));
    return writeText(this.#list, value);
  }
}

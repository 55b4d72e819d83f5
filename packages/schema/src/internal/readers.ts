import { type Dto, isDto, notDto, typeOf } from "../defining/dto.ts";
import { isStandardSchema, type StandardSchema } from "../standard/libraries.ts";
import { ListType } from "../types/list.ts";
import { Definition } from "../types/spec.ts";
import { DtoReader } from "./dto-reader.ts";
import { ForeignReader } from "./foreign-reader.ts";
import type { Reader } from "./reader.ts";

const readers = new WeakMap<object, Reader>();
/** By the item's DTO, since `[Dto]` is usually written anew for each call. */
const listReaders = new WeakMap<object, Reader>();

/** The reader of a DTO, of `[Dto]` or of another library's schema. `caller` names, for an error, who was given it. */
export function readerOf(schema: Dto | readonly [Dto] | StandardSchema, caller: string): Reader {
  if (Array.isArray(schema)) return listReaderOf(schema, caller);
  let reader = readers.get(schema);
  if (reader !== undefined) return reader;
  if (isDto(schema)) reader = new DtoReader(typeOf(schema, caller));
  else if (isStandardSchema(schema)) reader = new ForeignReader(schema);
  else throw notDto(schema, caller);
  readers.set(schema, reader);
  return reader;
}

function listReaderOf(list: readonly Dto[], caller: string): Reader {
  const item = list[0] as Dto;
  if (list.length !== 1) throw new TypeError(`${caller} takes a list as [Dto], with one DTO.`);
  let reader = listReaders.get(item);
  if (reader !== undefined) return reader;
  if (!isDto(item) && isStandardSchema(item)) {
    throw new TypeError(
      `${caller} takes [Dto] for a DTO. For another library, pass its own list, such as z.array(Item).`,
    );
  }
  const type = typeOf(item, caller);
  const placed = type.members.list.find(({ spec }) => (spec.modifiers.source ?? "body") !== "body");
  if (placed !== undefined) {
    throw new TypeError(
      `${caller} got a list whose "${placed.name}" is from("${placed.spec.modifiers.source}"), but a row is all in ` +
        "the body. Give that field a DTO of its own, and bind both.",
    );
  }
  reader = new DtoReader(new ListType(new Definition(type)));
  listReaders.set(item, reader);
  return reader;
}

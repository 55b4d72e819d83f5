import { type Dto, type InferInput, typeOf } from "../defining/dto.ts";
import { blamingPromises } from "../run/promises.ts";
import type { Pairs } from "../types/type.ts";

function pairsOf(dto: Dto, value: unknown, caller: string): Pairs {
  const pairs: Pairs = [];
  try {
    typeOf(dto, caller).encode(value, "", pairs);
  } catch (error) {
    throw blamingPromises(error, value, caller);
  }
  return pairs;
}

/** Writes a value as a form that `decode` reads back. What is absent is left out. Rules are not checked. */
export function encode<D extends Dto>(dto: D, value: InferInput<D>): URLSearchParams {
  const form = new URLSearchParams();
  for (const [key, text] of pairsOf(dto, value, "encode()")) {
    if (typeof text !== "string") throw new TypeError(`"${key}" is a file, which only encodeFormData() can write.`);
    form.append(key, text);
  }
  return form;
}

/** Like `encode`, for a multipart form, which can hold files. */
export function encodeFormData<D extends Dto>(dto: D, value: InferInput<D>): FormData {
  const form = new FormData();
  for (const [key, sent] of pairsOf(dto, value, "encodeFormData()")) form.append(key, sent);
  return form;
}

/** Writes a value as JSON data that `parse` reads back: declared fields only, by their wire names. */
export function serialize<D extends Dto>(dto: D, value: InferInput<D>): Record<string, unknown> {
  try {
    return typeOf(dto, "serialize()").serialize(value, "");
  } catch (error) {
    throw blamingPromises(error, value, "serialize()");
  }
}

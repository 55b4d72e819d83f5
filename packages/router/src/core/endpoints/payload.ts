import type { Dto } from "@silverback/schema";
import { describe, isDto, isRecord, type StandardSchema } from "@silverback/schema/internal";

/** A DTO, or another library's Standard Schema. */
export type Schema = Dto | StandardSchema;

/** JSON that is one `Dto`, or as `[Dto]` a list of them. */
export type Payload = Schema | readonly [Schema];

/** What `reply.ok` and `reply.created` send. */
export interface Envelope {
  readonly data: Payload;
  /** `"page"` for `pageMeta`, `"cursor"` for `cursorMeta`, or a DTO of your own. */
  readonly meta?: "page" | "cursor" | Schema;
}

/** Tells what is meant as a payload from an object of options. It may still be a faulty one. */
export function isPayload(given: unknown): given is Payload {
  return !isRecord(given) || "~standard" in given || isDto(given.constructor);
}

/** Throws unless `given` is a `Payload`. `owner` names the call. */
export function checkPayload(owner: string, given: unknown): void {
  if (Array.isArray(given) && given.length !== 1) throw new TypeError(`${owner} takes a list as [Dto], with one DTO.`);
  const item: unknown = Array.isArray(given) ? given[0] : given;
  // For what is no DTO, this throws and says what to pass instead.
  if (!isSchema(item)) describe(item as Dto, owner);
}

/** Whether `given` is a DTO or a Standard Schema. */
export function isSchema(given: unknown): given is Schema {
  return isDto(given) || typeof (given as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}

/** Throws unless `data` and `meta` make an `Envelope`. */
export function checkEnvelope(owner: string, { data, meta }: Partial<Envelope>): void {
  checkPayload(`The data of ${owner}`, data);
  if (meta === undefined || meta === "page" || meta === "cursor" || isSchema(meta)) return;
  throw new TypeError(`${owner} needs "page", "cursor" or a DTO as meta.`);
}

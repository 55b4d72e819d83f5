// For @silverback/router, which depends on this exact version. Nothing here is public or stable.
export { isDto, notDto, typeOf } from "./defining/dto.ts";
export { Form, kindsAt, normalize, type Sent, type Slot } from "./forms/form.ts";
export { type PairSink, readUrlencoded, type Unescape } from "./forms/urlencoded.ts";
export { scanJson } from "./generated/json-scanner.ts";
export type { Overrides } from "./objects/assembler.ts";
export type { Member } from "./objects/members.ts";
export type { ObjectType } from "./objects/object.ts";
export { LimitError } from "./run/limits.ts";
export { Run } from "./run/run.ts";
export { exactNumber, InexactNumber } from "./scalars/numbers.ts";
export { converterFor, type StandardSchema } from "./standard/foreign.ts";
export { Definitions } from "./standard/json-schema.ts";
export { describeSpec } from "./types/describe.ts";
export { contentTypes } from "./types/file.ts";
export type { Source } from "./types/spec.ts";
export { type Describer, isRecord, type JsonSchema, type Pairs } from "./types/type.ts";

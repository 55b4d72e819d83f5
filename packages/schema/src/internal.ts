// All that @silverback/router knows of the schema. It depends on this exact version; nothing here is public or stable.

// Telling what was given.
export { isDto, notDto } from "./defining/dto.ts";
export { readJson } from "./forms/json.ts";
// Describing.
export { describe, type FieldInfo, jsonSchemaOf } from "./internal/describe.ts";
// Reading.
export type { Reader, Source } from "./internal/reader.ts";
export { readerOf } from "./internal/readers.ts";
// Writing.
export { writeField } from "./internal/write.ts";
// What a body's format hands to a reader: numbers that were not rounded, and the types that files were found to have.
export { setEntry } from "./run/records.ts";
export { exactNumber, InexactNumber } from "./scalars/numbers.ts";
export type { StandardSchema } from "./standard/libraries.ts";
export { contentTypes } from "./types/file.ts";
export { isRecord } from "./types/type.ts";

// biome-ignore-all assist/source/organizeImports: the names are grouped by job.
// All that @silverback/router knows of the schema. It depends on this exact version; nothing here is public or stable.

// Telling what was given.
export { isDto } from "./defining/dto.ts";
export type { StandardSchema } from "./standard/libraries.ts";
export { isRecord } from "./types/type.ts";

// Describing.
export { describe, type FieldInfo, jsonSchemaOf } from "./internal/describe.ts";

// Writing.
export { write } from "./internal/write.ts";

// Reading.
export type { Reader, Source } from "./internal/reader.ts";
export { readerOf } from "./internal/readers.ts";

// Making a source: data with exact numbers and cheap keys, and the types that files were found to have.
export { readJson } from "./forms/json.ts";
export { setEntry } from "./run/records.ts";
export { exactNumber, InexactNumber } from "./scalars/numbers.ts";
export { contentTypes } from "./types/file.ts";

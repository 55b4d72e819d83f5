export type { Attributes } from "./attributes.ts";
export type { Choice, Choices } from "./choices.ts";
export { type FormOptions, type FormSource, type FormState, formState } from "./form-state.ts";
export type { FieldPath } from "./path-types.ts";

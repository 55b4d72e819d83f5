export type { Attributes } from "./attributes.ts";
export type { Choice, Choices, InputChoice } from "./choices.ts";
export { type FormOptions, type FormSource, type FormState, formState } from "./form-state.ts";
export type { FieldErrors, Summary, SummaryItem } from "./messages.ts";
export type { FieldPath } from "./path-types.ts";

export type { Bindable, BindOptions, BindResult, BodyOptions } from "./binder.ts";
export type { Format, FormatInput, FormatOutput } from "./format.ts";
export type { Limits } from "./limits.ts";

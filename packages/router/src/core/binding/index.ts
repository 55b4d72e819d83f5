export type { Limits } from "../body/limits.ts";
export type { Bindable, BindOptions, BindResult, BodyOptions, Bound } from "./binder.ts";
export type { Format, FormatInput, FormatOutput } from "./format.ts";
export type { SentValues } from "./values.ts";

export type { Limits } from "../body/limits.ts";
export type { Format, FormatInput, FormatOutput } from "./format.ts";
export type { Bindable, BindOptions, BindResult, BodyOptions, Bound, SentValues } from "./types.ts";

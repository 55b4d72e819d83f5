import { changeLimits, defaultLimits, type Limits } from "../body/limits.ts";
import type { Format } from "./format.ts";

/** The router's options that concern request bodies. */
export interface BindingOptions {
  /** Changes to the default limits. */
  readonly limits?: Partial<Limits> | undefined;
  /** Body formats besides JSON, forms and multipart. */
  readonly formats?: readonly Format[] | undefined;
}

export interface BindingSettings {
  readonly limits: Limits;
  readonly formats: readonly Format[];
}

/** Throws for something that is no format, such as `yaml` without its parentheses. */
export function checkFormat(format: Format): Format {
  if (typeof format === "function") {
    const { name } = format as { name: string };
    throw new TypeError(`The format ${name} must be called: write ${name}().`);
  }
  if (typeof format?.name !== "string" || !Array.isArray(format.mediaTypes) || typeof format.read !== "function") {
    throw new TypeError("A format needs a name, a list of mediaTypes and a read function.");
  }
  return format;
}

export function bindingSettings({ limits, formats = [] }: BindingOptions): BindingSettings {
  if (!Array.isArray(formats)) throw new TypeError("formats must be a list, such as [yaml(), xml()].");
  return { limits: changeLimits(defaultLimits, limits), formats: formats.map(checkFormat) };
}

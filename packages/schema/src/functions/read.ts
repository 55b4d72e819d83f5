import { ValidationError } from "@silverback/validate";
import { refusePromise, withStack } from "@silverback/validate/internal";
import { type Dto, type Infer, type InferInput, typeOf } from "../defining/dto.ts";
import { type FormInput, type ReadOptions, readData, readForm } from "../reading/read.ts";
import { blamingPromises } from "../run/promises.ts";

/**
 * Reads a form into a valid value, converting its text, or throws a `ValidationError` with every issue.
 *
 * ```ts
 * decode(Order, "name=Ada&items.0.sku=A1&items.0.qty=2");
 * ```
 */
export function decode<T extends object>(dto: Dto<T>, form: FormInput, options?: ReadOptions): T {
  try {
    return readForm(typeOf(dto, "decode()"), form, options) as T;
  } catch (error) {
    throw error instanceof ValidationError ? withStack(error, decode) : error;
  }
}

/** Reads typed data, such as parsed JSON, into a valid value, or throws a `ValidationError`. `"5"` is no number here. */
export function parse<T extends object>(dto: Dto<T>, data: unknown, options?: ReadOptions): T {
  try {
    return readData(typeOf(dto, "parse()"), data, options) as T;
  } catch (error) {
    refusePromise(data, "What parse() was given", "Await it first.");
    throw error instanceof ValidationError ? withStack(error, parse) : error;
  }
}

/**
 * Checks a value that code has made, by its property names, or throws a `ValidationError` as `parse` does.
 * It gives a new value, with the declared fields only and with defaults filled in.
 */
export function validate<D extends Dto>(dto: D, value: InferInput<D>, options?: ReadOptions): Infer<D> {
  try {
    return readData(typeOf(dto, "validate()"), value, options, true) as Infer<D>;
  } catch (error) {
    throw error instanceof ValidationError ? blamingPromises(withStack(error, validate), value, "validate()") : error;
  }
}

import { type Dto, type Infer, type InferInput, validate } from "@silverback/schema";

/** One thing that the service does. It needs no request: a job or a test can call it as a handler does. */
export type UseCase<Input extends Dto, Result> = (input: InferInput<Input>) => Promise<Result>;

/** Makes a use case that applies its DTO's rules and defaults first, whoever calls it. */
export function useCase<Input extends Dto, Result>(
  input: Input,
  run: (valid: Infer<Input>) => Result | Promise<Result>,
): UseCase<Input, Result> {
  return async (given) => run(validate(input, given));
}
